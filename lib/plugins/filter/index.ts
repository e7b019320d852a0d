import type { TextFilter } from '../../core/interpret/plain-filter.js';
import type { Plugin } from '../../core/plugin.js';
import { isStatusPhrase } from '../../core/support/status-phrases.js';
import { tidy } from './tidy.js';
import { findSigns, reasonToHide } from './weigh.js';

/** A limit such as 1048576, with no unit or in bytes. */
const BYTE_COUNT = /\d{5}(?: bytes|\W?$)/;

/** One capitalised word that is no reason phrase. */
const PLAIN_WORD =
  /^(?!Unauth|Forbidden|Conflict|Gone|Locked|Error|Fail|Invalid|Unknown)[A-Z][a-z]+[.!]?$/;

export const WEIGHING_FILTER: TextFilter = {
  tidy,
  whyUnfit(text, use, status) {
    const mayBeOneWord = use === 'field' || (use === 'entry' && PLAIN_WORD.test(text));
    if (!mayBeOneWord && isStatusPhrase(text, status)) return 'stock phrase';
    // For a 413, the built-in text says the same without the number.
    if (status === 413 && BYTE_COUNT.test(text)) return 'byte count';
    return reasonToHide(findSigns(text));
  },
};

/**
 * Judges server text with word lists in 13 languages. It hides more jargon than the core does, and
 * fewer good sentences. It also removes tags and headings such as `Error:`.
 * @example const config = new ErrorMessageConfig().use(filter);
 */
export const filter: Plugin = { name: 'filter', parts: { filter: WEIGHING_FILTER } };
