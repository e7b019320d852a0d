import { sureSignIn } from '../support/sure-signs.js';
import { toOneLine, toWords, wordSet } from '../support/text.js';
import { restatesStatus } from './status-words.js';

/** Where a text would be shown. In a list of messages or on a field, one word will do. */
export type TextUse = 'sentence' | 'entry' | 'field';

/** Decides which server text is fit for users. The `filter` plugin replaces it. */
export interface TextFilter {
  /** Makes one line of plain text. */
  tidy(this: void, raw: string): string;
  /** Names what makes a tidied text unfit, or gives `undefined` if it is fit. */
  whyUnfit(text: string, use: TextUse, status: number | null): string | undefined;
}

/** Users write these, although they have dots and underscores. */
const EMAIL_ADDRESS = /\b[\w.+-]{1,64}@[\w.-]+/g;

/** Ways of writing that a plain sentence does not have. */
const CODE_LIKE = [
  /[_`\\|^[\]{}]|%[a-z]\b/, // user_id, items[0], %s
  /\b[a-z]{2,30}[A-Z]/, // pageSize
  /[a-z]{2}\.[A-Za-z]{2}/, // req.user
  /^[a-z].*"|no such \w+:/, // type "citext" does not exist
  /&#?\w+;/, // &quot;
  / \/\w|[a-z]\/\w+\/\w/, // Cannot GET /orders, orders/7/items
  /line \d+,? column/, // where a parser stopped
];

const TECHNICAL_WORDS = wordSet(
  'api array bearer boolean column constraint constructor csrf database deadlock econnrefused endpoint entity enum etag exception function header json jwt localhost metadata null oauth param parameter parameters parse payload query regex relation schema socket sql string syntax token traceback undefined upstream uri uuid',
);

/** In doubt it hides a text, since a built-in one takes its place. */
export const PLAIN_FILTER: TextFilter = {
  tidy: (raw) => toOneLine(raw).trim(),
  whyUnfit(text, use) {
    if (use !== 'field' && restatesStatus(text)) return 'stock phrase';
    const sign = sureSignIn(text);
    if (sign) return sign;
    const rest = text.replace(EMAIL_ADDRESS, '');
    if (CODE_LIKE.some((form) => form.test(rest))) return 'identifier';
    if (
      toWords(rest)
        .split(' ')
        .some((word) => TECHNICAL_WORDS.has(word))
    )
      return 'jargon';
  },
};
