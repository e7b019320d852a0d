import type { Task } from '../support/task.js';
import { isIndex } from '../support/text.js';
import { labelOf } from './labels.js';
import { type Language, say } from './language.js';

/** A path with its last name left empty: `items.0.qty` gives `items.0.`, and `tags.2` gives `.2`. */
export function withoutName(field: string): string {
  const parts = field.split('.');
  const at = parts.map(isIndex).lastIndexOf(false);
  return parts.map((part, index) => (index === at ? '' : part)).join('.');
}

/** Names the rows and parents that set a field apart from others whose lines would read alike. */
export function* placeOf(field: string, alike: string[], language: Language): Task<string[]> {
  const parts = withoutName(field).split('.');
  const others = alike.map((other) => withoutName(other).split('.'));
  const place: string[] = [];
  for (const [at, part] of parts.entries()) {
    if (!part || others.every((other) => other[at] === part)) continue;
    place.push(
      isIndex(part)
        ? yield* say(language, 'item', { number: +part + 1 })
        : (yield* labelOf(parts.slice(0, at + 1).join('.'), language)).text,
    );
  }
  return place;
}
