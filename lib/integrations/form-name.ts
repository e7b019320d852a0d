/** `postal_code`, `PostalCode` and `postal-code` are one name. */
const spelled = (part: string): string => part.replace(/[_\s-]/g, '').toLowerCase();

/** Pairs a known path with as many parts of a server's, and gives them in the form's spelling. */
function align(known: string[], parts: string[]): string[] | undefined {
  const names = known.map((name, at) => {
    const part = parts[at];
    if (name === '*') return part;
    return part !== undefined && spelled(part) === spelled(name) ? name : undefined;
  });
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** A known path covers the fields under it, and `*` in it stands for any index. */
const namesByStart = (parts: string[], known: string[][]): string[] =>
  known.flatMap((path) => align(path, parts)?.concat(parts.slice(path.length)).join('.') ?? []);

/** The one known field that shares the longest ending with a path: `input.email` ends as `email` does. */
function byEnding(parts: string[], known: string[][]): string | undefined {
  for (let length = parts.length; length > 0; length--) {
    const ending = parts.slice(-length);
    const matches = known.flatMap((path) => {
      const names = path.length >= length && align(path.slice(-length), ending);
      return names ? [...path.slice(0, -length), ...names].join('.') : [];
    });
    // An index that the server's path lacks cannot be guessed.
    if (matches.length)
      return matches.length === 1 && !matches[0]?.includes('*') ? matches[0] : undefined;
  }
}

/** The form's own name for each of a server's paths that has one. No two paths get the same. */
export function formNames(paths: string[], knownFields: readonly string[]): Map<string, string> {
  // The longest first, as it spells more of a path than its parent does.
  const known = knownFields.map((path) => path.split('.')).sort((a, b) => b.length - a.length);
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const inAnySpelling = (path: string): string | undefined =>
    namesByStart(path.split('.'), known)[0];
  const exactly = (path: string): string | false =>
    (knownFields.includes(path) || inAnySpelling(path) === path) && path;
  const ways = [exactly, inAnySpelling, (path: string) => byEnding(path.split('.'), known)];
  for (const find of ways) {
    for (const path of paths) {
      const name = names.has(path) ? undefined : find(path);
      if (!name || taken.has(name)) continue;
      names.set(path, name);
      taken.add(name);
    }
  }
  return names;
}
