import { type Node, parseTree } from 'jsonc-parser';

/** Replaces the text from `start` to `end`. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

/** How the file is laid out, so that new entries look like the old ones. */
interface Layout {
  indent: string;
  newline: string;
  colon: string;
}

const endOf = (node: Node): number => node.offset + node.length;

/** Of two equal keys the last one counts, as it does for `JSON.parse`. */
const memberOf = (object: Node | undefined, key: string): Node | undefined =>
  object?.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];

function whitespaceBefore(text: string, offset: number): string {
  let start = offset;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return text.slice(start, offset);
}

/** The line break and the indentation in front of a member. On a shared line, it is the space there. */
function gapBefore(text: string, member: Node): string {
  const gap = whitespaceBefore(text, member.offset);
  return gap.slice(Math.max(0, gap.lastIndexOf(gap.includes('\r') ? '\r' : '\n')));
}

const isLineBreak = (gap: string): boolean => /^[\r\n]/.test(gap);

/** Writes members inside braces. `gap` is what stands in front of the key that holds them. */
function braced(members: string[], gap: string, { indent }: Layout): string {
  const inner = isLineBreak(gap) ? gap + indent : gap;
  return `{${members.map((member) => inner + member).join(',')}${gap}}`;
}

/** Adds members at the end of an object. `write` gets the gap that will stand in front of each. */
function append(
  text: string,
  object: Node,
  layout: Layout,
  write: (gap: string) => string[],
): Edit {
  const last = object.children?.at(-1);
  if (last) {
    const gap = gapBefore(text, last);
    const added = write(gap).map((member) => `,${gap}${member}`);
    return { start: endOf(last), end: endOf(last), text: added.join('') };
  }
  const gap = object.parent ? gapBefore(text, object.parent) : layout.newline;
  const members = write(isLineBreak(gap) ? gap + layout.indent : gap);
  return { start: object.offset, end: endOf(object), text: braced(members, gap, layout) };
}

function layoutOf(text: string, root: Node): Layout {
  const first = root.children?.[0];
  const [key, value] = first?.children ?? [];
  const isTight = key && value && value.offset - endOf(key) === 1;
  return {
    indent: (first && gapBefore(text, first).replace(/[\r\n]/g, '')) || '  ',
    newline: text.includes('\r\n') ? '\r\n' : '\n',
    colon: isTight ? ':' : ': ',
  };
}

/**
 * Adds an empty entry for each code to a catalog's JSON. It edits the text, because parsing and
 * writing it again would move numeric keys, and change escapes and line breaks.
 */
export function addEmptyEntries(text: string, codesByLanguage: Map<string, string[]>): string {
  const root = parseTree(text);
  if (!root) return text;
  const layout = layoutOf(text, root);
  const member = (key: string, value: string): string => JSON.stringify(key) + layout.colon + value;
  const deeper = (gap: string): string => (isLineBreak(gap) ? gap + layout.indent : gap);

  const edits = [...codesByLanguage].map(([tag, codes]) => {
    const entries = codes.map((code) => member(code, '""'));
    const section = (gap: string): string => member('codes', braced(entries, gap, layout));
    const language = memberOf(root, tag);
    const existing = memberOf(language, 'codes');
    if (existing) return append(text, existing, layout, () => entries);
    if (language) return append(text, language, layout, (gap) => [section(gap)]);
    return append(text, root, layout, (gap) => [
      member(tag, braced([section(deeper(gap))], gap, layout)),
    ]);
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end),
      text,
    );
}
