const BREAK_TAG = /<br ?\/?>\s*/gi;
const INLINE_TAG = /<\/?(?:b|i|u|em|strong|small|span|code|a)(?:\s[^<>]*)?>/gi;

/** An opening tag with no attributes and no word right after it. */
const LONE_TAG = /<([a-z]\w{0,9})>(?![\wа-я<])/gi;

/** `<nil>`, `<name>` and a `<br>` that breaks the line look the same as a tag that is spoken of. */
const isSpokenOf = (tag: string, saysTag: boolean): boolean =>
  saysTag || !tag.replace(INLINE_TAG, '');

/** Drops the tags that format a text. One that it speaks of becomes its name: "Only b is allowed". */
export function withoutTags(text: string): string {
  const isFormatted = text.includes('</');
  const saysTag = /\b(?:tags?|HTML)\b/.test(text);
  return text
    .replace(LONE_TAG, (tag, name: string) =>
      !isFormatted && isSpokenOf(tag, saysTag) ? name : tag,
    )
    .replace(BREAK_TAG, ' ')
    .replace(INLINE_TAG, '')
    .replace(/ {2,}/g, ' ');
}
