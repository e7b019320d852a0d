import { PLAIN_FILTER } from './interpret/plain-filter.js';
import { CORE_WORDING } from './localize/language.js';
import { PLAIN_WRITER } from './localize/lines.js';
import type { Parts } from './plugin.js';
import { CORE_CLIENTS } from './read/clients.js';
import { JSON_DECODER } from './read/decode.js';
import { readStandardBody } from './read/standard-body.js';
import { CORE_WAITS } from './read/wait.js';

/** What the pipeline works with if there are no plugins. */
export const CORE_PARTS: Parts = {
  clients: CORE_CLIENTS,
  decoder: JSON_DECODER,
  readBody: readStandardBody,
  waits: CORE_WAITS,
  filter: PLAIN_FILTER,
  writer: PLAIN_WRITER,
  wording: CORE_WORDING,
};
