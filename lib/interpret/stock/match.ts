import { isList } from '../../support/values.js';
import { type Word, wordAt } from './words.js';

/**
 * Words with spaces between them. `a|b` is either word, `a?` may be left out, and `{name}` stands
 * for another part of the grammar. Case and punctuation do not count.
 */
export type Template = string;

/** Templates by what they mean. */
export type Table<Row extends string = string> = Partial<Record<Row, Template[]>>;

/** A part that code recognises, such as a number. */
export interface Slot {
  /** How many words it may take. Without this, it takes all that are left. */
  most?: number;
  /** What its first word looks like, where it may take many. */
  opens?: RegExp;
  /** Words that do not fit cannot come to fit with more behind them. */
  stopsAtMisfit?: boolean;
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

export const captureOf = (captures: Capture[], ...parts: string[]): Capture | undefined =>
  captures.find(({ part }) => parts.includes(part));

/** One way in which a part matches. Its own capture follows those of its parts. */
interface Match {
  end: number;
  captures: Capture[];
}

/** A place in a tree of templates, whose branches grow only when a text comes that way. */
interface Branch {
  /** What is left of each template that leads here. */
  rests: { row: string; rest: Template }[];
  /** By word or `{part}`. */
  next?: Map<string, Branch>;
  parts: { part: string; after: Branch; openings?: Openings }[];
  /** The row of a template that ends here. */
  row?: string;
}

function grow(branch: Branch): Map<string, Branch> {
  const next = new Map<string, Branch>();
  const add = (row: string, template: Template): void => {
    if (!template) {
      branch.row ??= row;
      return;
    }
    const item = template.split(' ', 1)[0] as string;
    const rest = template.slice(item.length + 1);
    const isOptional = item.endsWith('?');
    (isOptional ? item.slice(0, -1) : item).split('|').forEach((choice) => {
      let after = next.get(choice);
      if (!after) {
        next.set(choice, (after = { rests: [], parts: [] }));
        if (choice[0] === '{') branch.parts.push({ part: choice.slice(1, -1), after });
      }
      after.rests.push({ row, rest });
    });
    if (isOptional) add(row, rest);
  };
  branch.rests.forEach(({ row, rest }) => add(row, rest));
  return next;
}

const TREES = new WeakMap<Template[] | Table, Branch>();

function treeOf(part: Template[] | Table): Branch {
  let tree = TREES.get(part);
  if (!tree) {
    const rests: Branch['rests'] = [];
    const table: Table = isList(part) ? { '': part } : part;
    for (const row in table) table[row]?.forEach((rest) => rests.push({ row, rest }));
    TREES.set(part, (tree = { rests, parts: [] }));
  }
  return tree;
}

/** What a part can open with, so that a text meets few of the templates. */
interface Openings {
  words: Set<string>;
  slots: string[];
}

const OPENINGS = new WeakMap<Template[] | Table, Openings>();

function openingsOf(parts: Grammar['parts'], name: string): Openings {
  const part = parts[name];
  if (!part) return { words: new Set(), slots: [name] };
  let openings = OPENINGS.get(part);
  if (!openings) {
    const tree = treeOf(part);
    const words = new Set((tree.next ??= grow(tree)).keys());
    const slots = new Set<string>();
    for (const { part: first } of tree.parts) {
      const inner = openingsOf(parts, first);
      inner.words.forEach((word) => words.add(word));
      inner.slots.forEach((slot) => slots.add(slot));
    }
    OPENINGS.set(part, (openings = { words, slots: [...slots] }));
  }
  return openings;
}

/** Finds all the ways in which the whole of one text matches a part. */
export type Matcher = (part: string) => Capture[][];

export function matcherOf({ parts, slots }: Grammar, text: string): Matcher {
  // Both are by position. Most texts leave every template early, and their other words are never read.
  const words: (Word | undefined)[] = [];
  const known: Map<string, Match[]>[] = [];
  const wordAfter = (at: number): Word | undefined => (words[at] ??= wordAt(text, at));

  function matchesOf(part: string, at: number): Match[] {
    const byPart = (known[at] ??= new Map<string, Match[]>());
    const earlier = byPart.get(part);
    if (earlier) return earlier;
    const matches: Match[] = [];
    byPart.set(part, matches);
    const start = wordAfter(at)?.start;
    const add = (end: number, inner: Capture[], row?: string): unknown =>
      matches.push({ end, captures: [...inner, { part, row, text: text.slice(start, end) }] });

    const templates = parts[part];
    if (templates) follow(treeOf(templates), at, [], add);
    else fill(slots[part] as Slot, at, add);
    return matches;
  }

  type OnMatch = (end: number, captures: Capture[], row?: string) => void;

  function follow(branch: Branch, at: number, captures: Capture[], onMatch: OnMatch): void {
    const word = wordAfter(at);
    branch.next ??= grow(branch);
    if (word) {
      // A text's own braces name no part.
      const byWord = word.key[0] !== '{' && branch.next.get(word.key);
      if (byWord) follow(byWord, word.end, captures, onMatch);
      for (const next of branch.parts) {
        const { words: first, slots: firstSlots } = (next.openings ??= openingsOf(
          parts,
          next.part,
        ));
        if (!first.has(word.key) && !firstSlots.some((slot) => matchesOf(slot, at).length))
          continue;
        for (const match of matchesOf(next.part, at))
          follow(next.after, match.end, captures.concat(match.captures), onMatch);
      }
    }
    if (branch.row !== undefined) onMatch(at, captures, branch.row);
  }

  function fill({ most, opens, stopsAtMisfit, fits }: Slot, at: number, onMatch: OnMatch): void {
    let word = wordAfter(at);
    const start = word?.start;
    if (opens && !opens.test(word?.key ?? '')) return;
    for (let count = 1; word && count <= (most ?? count); count++) {
      const { end } = word;
      word = wordAfter(end);
      if (!most && word) continue;
      if (
        !fits ||
        fits(text.slice(start, end), text.slice(at, start), text.slice(end, word?.start))
      )
        onMatch(end, []);
      else if (stopsAtMisfit) return;
    }
  }

  return (part) =>
    matchesOf(part, 0)
      .filter(({ end }) => !wordAfter(end))
      .map(({ captures }) => captures);
}
