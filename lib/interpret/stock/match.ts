import { isList } from '../../support/values.js';
import { wordsOf } from './words.js';

/**
 * Words with spaces between them. `a|b` is either word, `a?` may be left out, and `{name}` stands
 * for another part of the grammar. Case and punctuation do not count.
 */
export type Template = string;

/** Templates by what they mean. */
export type Table<Row extends string = string> = Partial<Record<Row, Template[]>>;

/** A part that code recognises, such as a number. */
export interface Slot {
  /** How many words it may take, as few as will do. Without this, it takes all that are left. */
  most?: number;
  /** `before` and `after` are the punctuation around it. */
  fits?: (text: string, before: string, after: string) => unknown;
}

export interface Grammar {
  parts: Record<string, Template[] | Table>;
  slots: Record<string, Slot>;
}

/** What one part matched. */
export interface Capture {
  part: string;
  /** Its row, if the part is a table. */
  row?: string;
  text: string;
}

/** A place in a tree of templates, whose branches grow only when a text comes that way. */
interface Branch {
  /** What is left of each template that leads here. */
  rests: [row: string, rest: Template][];
  /** By word or `{part}`. */
  next?: Map<string, Branch>;
  parts: string[];
  /** The row of a template that ends here. */
  row?: string;
}

function grow(branch: Branch): Map<string, Branch> {
  const next = new Map<string, Branch>();
  for (const [row, template] of branch.rests) {
    const [item = ''] = template.split(' ', 1);
    const rest = template.slice(item.length + 1);
    if (!item) {
      branch.row ??= row;
      continue;
    }
    // The loop comes to this entry too.
    if (item.endsWith('?')) branch.rests.push([row, rest]);
    for (const choice of item.replace('?', '').split('|')) {
      if (!next.has(choice)) {
        next.set(choice, { rests: [], parts: [] });
        if (choice.startsWith('{')) branch.parts.push(choice);
      }
      next.get(choice)?.rests.push([row, rest]);
    }
  }
  return next;
}

const TREES = new WeakMap<Template[] | Table, Branch>();

function treeOf(part: Template[] | Table): Branch {
  let tree = TREES.get(part);
  if (!tree) {
    const rows = Object.entries(isList(part) ? { '': part } : part);
    const rests = rows.flatMap(([row, templates = []]) =>
      templates.map((template): [string, Template] => [row, template]),
    );
    TREES.set(part, (tree = { rests, parts: [] }));
  }
  return tree;
}

/**
 * Gives what `read` makes of the first way in which the whole text matches the part `message`. Where
 * it gives `undefined`, the next way is tried. A part's capture follows those of its own parts.
 */
export function matchWhole<Result>(
  { parts, slots }: Grammar,
  text: string,
  read: (captures: Capture[]) => Result | undefined,
): Result | undefined {
  /** Matches what follows a part. */
  type GoOn = (at: number, captures: Capture[], row?: string) => Result | undefined;
  const words = wordsOf(text);
  const between = (from: number, to: number): string =>
    text.slice(words[from]?.start, words[to - 1]?.end);
  const gapBefore = (at: number): string => text.slice(words[at - 1]?.end ?? 0, words[at]?.start);

  function follow(branch: Branch, at: number, captures: Capture[], goOn: GoOn): Result | undefined {
    branch.next ??= grow(branch);
    const key = words[at]?.key ?? '';
    // A text's own braces name no part.
    const byWord = key.startsWith('{') ? undefined : branch.next.get(key);
    let result = byWord && follow(byWord, at + 1, captures, goOn);
    for (const part of key ? branch.parts : []) {
      const after = branch.next.get(part) as Branch;
      result ??= take(part.slice(1, -1), at, captures, (end, all) => follow(after, end, all, goOn));
    }
    return result ?? (branch.row === undefined ? undefined : goOn(at, captures, branch.row));
  }

  function take(part: string, at: number, captures: Capture[], goOn: GoOn): Result | undefined {
    const capture: GoOn = (end, inner, row) =>
      goOn(end, [...inner, { part, row, text: between(at, end) }]);
    const templates = parts[part];
    if (templates) return follow(treeOf(templates), at, captures, capture);

    const { most, fits } = slots[part] as Slot;
    const last = Math.min(at + (most ?? Infinity), words.length);
    let result: Result | undefined;
    for (let end = most ? at + 1 : last; end <= last && !result; end++) {
      if (!fits || fits(between(at, end), gapBefore(at), gapBefore(end)))
        result = capture(end, captures);
    }
    return result;
  }

  return take('message', 0, [], (end, all) => (end === words.length ? read(all) : undefined));
}
