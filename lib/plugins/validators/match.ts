import { isList } from '../../core/support/values.js';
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
  /** What its first 20 characters hold, where it may take many. */
  opens?: RegExp;
  /** Each of its words must pass this. */
  takes?: (word: string) => boolean;
  /** `before` and `after` are the punctuation around it. */
  fits?: (text: string, before: string, after: string) => unknown;
}

export interface Grammar {
  parts: Record<string, Template[] | Table>;
  slots: Record<string, Slot>;
}

/** What one part matched. It follows the captures of its own parts. */
export interface Capture {
  part: string;
  /** Its row, if the part is a table. */
  row?: string;
  text: string;
}

export const captureOf = (captures: Capture[], ...parts: string[]): Capture | undefined =>
  captures.find(({ part }) => parts.includes(part));

/** A place in a tree of templates, whose branches grow only when a text comes that way. */
interface Branch {
  /** What is left of each template that leads here. */
  rests: { row: string; rest: Template }[];
  /** By word or `{part}`. */
  next?: Map<string, Branch>;
  parts: { part: string; inner?: Branch; after: Branch }[];
  /** The row of a template that ends here. */
  row?: string;
}

function grow(branch: Branch, parts: Grammar['parts']): Map<string, Branch> {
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
        if (choice[0] === '{') {
          const part = choice.slice(1, -1);
          const templates = parts[part];
          branch.parts.push({ part, inner: templates && treeOf(templates), after });
        }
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

type OnMatch = (end: number, row?: string) => void;

/** Finds all the ways in which the whole of a text matches the part `whole`. No part may contain itself. */
export function matchTemplates({ parts, slots }: Grammar, text: string): Capture[][] {
  // By position. Most texts leave every template early, and their other words are never read.
  const words: (Word | undefined)[] = [];
  const wordAfter = (at: number): Word | undefined =>
    at in words ? words[at] : (words[at] = wordAt(text, at));

  // Those of the way that is being tried.
  const captures: Capture[] = [];

  function follow(branch: Branch, at: number, onMatch: OnMatch): void {
    const word = wordAfter(at);
    branch.next ??= grow(branch, parts);
    if (word) {
      const byWord = branch.next.get(word.key);
      // A text's own braces name no part.
      if (byWord && word.key[0] !== '{') follow(byWord, word.end, onMatch);
      for (const { part, inner, after } of branch.parts) {
        const goOn: OnMatch = (end, row) => {
          captures.push({ part, row, text: text.slice(word.start, end) });
          follow(after, end, onMatch);
          captures.pop();
        };
        if (inner) follow(inner, at, goOn);
        else fillSlot(slots[part] as Slot, at, goOn);
      }
    }
    if (branch.row !== undefined) onMatch(at, branch.row);
  }

  function fillSlot({ most, opens, takes, fits }: Slot, at: number, onMatch: OnMatch): void {
    let word = wordAfter(at);
    const start = word?.start;
    if (opens && !opens.test(text.slice(at, at + 20))) return;
    for (let count = 1; word && count <= (most ?? count); count++) {
      const { end, key } = word;
      if (takes && !takes(key)) return;
      word = wordAfter(end);
      if (!most && word) continue;
      if (
        !fits ||
        fits(text.slice(start, end), text.slice(at, start), text.slice(end, word?.start))
      )
        onMatch(end);
    }
  }

  const matches: Capture[][] = [];
  follow(treeOf(parts.whole as Template[]), 0, (end) => {
    if (!wordAfter(end)) matches.push([...captures]);
  });
  return matches;
}
