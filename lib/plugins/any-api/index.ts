import { SENTENCE_WRITER } from '../../core/localize/sentences.js';
import type { Plugin } from '../../core/plugin.js';
import { readAnyBody } from './body/read-body.js';
import { classifyInDetail } from './clients/classify-in-detail.js';
import { findFailures } from './clients/find-failures.js';
import { findAnyReply } from './clients/find-reply.js';
import { bodyOfAnyError, mayBeABody } from './clients/own-body.js';
import { ANY_DECODER } from './decode.js';
import { VENDOR_SITUATIONS } from './find-situation.js';
import { judgeKnownText } from './judge-known-text.js';
import { ANY_WAITS } from './waits.js';

/**
 * Reads the errors of any client or SDK, bodies of any shape, more headers that state a wait, and
 * the codes and sentences of known vendors.
 * @example const config = new ErrorMessageConfig().use(anyApi);
 */
export const anyApi: Plugin = {
  name: 'anyApi',
  parts: {
    clients: {
      classify: classifyInDetail,
      findFailures,
      findReply: findAnyReply,
      mayBeABody,
      bodyOfError: bodyOfAnyError,
    },
    decoder: ANY_DECODER,
    readBody: readAnyBody,
    waits: ANY_WAITS,
    writer: SENTENCE_WRITER,
    situations: { ...VENDOR_SITUATIONS, toJudgedText: judgeKnownText },
  },
};
