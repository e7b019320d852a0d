import type { Plugin } from '../../core/plugin.js';
import { readAnyBody } from './body/read-body.js';
import { findFailures } from './clients/find-failures.js';
import { findAnyReply } from './clients/find-reply.js';
import { bodyOfAnyError } from './clients/own-body.js';
import { classifyAnyError } from './clients/sdk-recognisers.js';
import { ANY_DECODER } from './decode.js';
import { VENDOR_SITUATIONS } from './find-situation.js';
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
      classify: classifyAnyError,
      findFailures,
      findReply: findAnyReply,
      bodyOfError: bodyOfAnyError,
    },
    decoder: ANY_DECODER,
    readBody: readAnyBody,
    waits: ANY_WAITS,
    situations: VENDOR_SITUATIONS,
  },
};
