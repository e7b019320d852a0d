/** Terminal colours go whole, as they would leave `[32m` behind. */
const INVISIBLE = /\p{Cc}\[[\d;]{0,20}m|[\p{Cc}\p{Bidi_C}\u200B\uFEFF]/gu;

/** Makes one line of a text, without control or direction-override characters. */
export const tidy = (text: string): string =>
  (/[^ -~]/.test(text)
    ? text.replace(/[\t-\r\u2028\u2029]\s*/g, ' ').replace(INVISIBLE, '')
    : text
  ).trim();
