import { isIndex } from '../core/support/field-path.js';

/** A part of a path, between dots or in brackets. */
const PART = /[^.[\]]+/g;

const segmentsOf = (path: string): string[] => path.match(PART) ?? [];

/** `postal_code`, `PostalCode` and `postal-code` are one name. */
const spelled = (name: string): string => name.replace(/[_\s-]/g, '').toLowerCase();

/** The known fields as a tree of their parts, so that a search does not try each of them. */
interface FieldBranch {
  children: Map<string, FieldBranch>;
  /** The fields that lead through this branch. */
  fields: string[];
  /** The field that has no further part. */
  whole?: string;
}

const newBranch = (): FieldBranch => ({ children: new Map(), fields: [] });

function fieldTreeOf(fields: Set<string>, split: (field: string) => string[]): FieldBranch {
  const root = newBranch();
  for (const field of fields) {
    let branch = root;
    for (const part of split(field).map(spelled)) {
      const child = branch.children.get(part) ?? newBranch();
      branch.children.set(part, child);
      child.fields.push(field);
      branch = child;
    }
    branch.whole ??= field;
  }
  return root;
}

/** Gives the longest field that the parts spell out, and the branches that all of them lead to. */
function follow(
  root: FieldBranch,
  parts: string[],
  fitsAStar: (part: string) => boolean,
): [field: string | undefined, ends: FieldBranch[]] {
  let longest: string | undefined;
  let branches = [root];
  for (const part of parts) {
    const keys = fitsAStar(part) ? [spelled(part), '*'] : [spelled(part)];
    branches = branches.flatMap(({ children }) => keys.flatMap((key) => children.get(key) ?? []));
    longest = branches.find(({ whole }) => whole)?.whole ?? longest;
  }
  return [longest, branches];
}

/** Fills each `*` of a field from a path. The field's first part stands `at` this place in that path. */
function filled(field: string, parts: string[], at: number): string {
  return field.replace(PART, (name) => {
    const part = parts[at++];
    return name === '*' ? (part ?? name) : name;
  });
}

/** A known field covers the paths under it. */
function byStart(parts: string[], starts: FieldBranch): string | undefined {
  const [field] = follow(starts, parts, () => true);
  if (!field) return;
  const rest = parts
    .slice(segmentsOf(field).length)
    .map((part) => (field.includes('[') && isIndex(part) ? `[${part}]` : `.${part}`));
  return filled(field, parts, 0) + rest.join('');
}

/** The one field that ends with the whole path, or else one that is the path's whole end. */
function byEnding(parts: string[], starts: FieldBranch, endings: FieldBranch): string | undefined {
  // From the end, a `*` that took any name would take the list's own: `items.qty` has no row.
  const [shorter, ends] = follow(endings, [...parts].reverse(), isIndex);
  // Two are enough to tell that there is more than one.
  const [longer, rival] = ends.flatMap(({ fields }) => fields.slice(0, 2));
  const field = longer ?? shorter;
  if (!field || rival) return;
  const start = parts.length - segmentsOf(field).length;
  // A wrapper such as `input` may be dropped. A row, or a parent that the form has, may not.
  const isNeeded = (part: string): boolean => isIndex(part) || starts.children.has(spelled(part));
  if (parts.some((part, at) => at < start && isNeeded(part))) return;
  const name = filled(field, parts, start);
  // An index that the path lacks cannot be guessed.
  return name.includes('*') ? undefined : name;
}

/** No two paths get the same name. */
function matchPaths(paths: string[], known: Set<string>, starts: FieldBranch): Map<string, string> {
  const endings = fieldTreeOf(known, (field) => segmentsOf(field).reverse());

  const pathByName = new Map<string, string>();
  const others: string[] = [];
  for (const path of paths) {
    const name = known.has(path) ? path : byStart(segmentsOf(path), starts);
    if (!name) others.push(path);
    // Of two spellings, the form's own wins.
    else if (!pathByName.has(name) || segmentsOf(name).join('.') === path)
      pathByName.set(name, path);
  }
  const pathByEnding = new Map<string, string>();
  for (const path of others) {
    const name = byEnding(segmentsOf(path), starts, endings);
    // Of `billing.zip` and `shipping.zip`, either could be the form's `zip`, so neither gets it.
    if (name && !pathByName.has(name)) pathByEnding.set(name, pathByEnding.has(name) ? '' : path);
  }
  return new Map([...pathByName, ...pathByEnding].map(([name, path]) => [path, name]));
}

const withoutIndex = (path: string): string => path.replace(/\.\d+$/, '');

/** The form's own name for each of a server's paths that has one. */
export function formNames(paths: string[], knownFields: readonly string[]): Map<string, string> {
  const known = new Set(knownFields);
  const starts = fieldTreeOf(known, segmentsOf);
  const names = matchPaths(paths, known, starts);
  const lists = matchPaths([...new Set(paths.map(withoutIndex))], known, starts);
  for (const path of paths) {
    // A file input is one field, and has no place for an error on `photos.1`.
    const list = withoutIndex(path) !== path && lists.get(withoutIndex(path));
    if (!list) continue;
    const [, ends] = follow(starts, segmentsOf(list), () => true);
    if (ends.length && ends.every(({ children }) => !children.size)) names.set(path, list);
  }
  return names;
}
