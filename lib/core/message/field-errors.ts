import { MAX_NESTING } from '../support/limits.js';
import { isText } from '../support/values.js';

/** `items.0.qty` gives itself, `items` and `items.0`. Without a limit, one huge path would cost its square. */
function withParents(path: string): string[] {
  const parts = path.split('.', MAX_NESTING);
  return parts.map((_, at) => (at ? parts.slice(0, at).join('.') : path));
}

function addTo(sets: Map<string, Set<string>>, key: string, value: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(value));
}

/**
 * Validation messages by field path, such as `items.0.qty`.
 * @example if (message.fields.has('email')) showError(message.fields.getFirst('email'));
 */
export class FieldErrors {
  /** @internal */
  messages = new Map<string, Set<string>>();
  /** @internal The paths at and under each path, so that a form can ask for each of its rows. */
  covered = new Map<string, Set<string>>();

  /** Is there any message? */
  any(): boolean {
    return this.messages.size > 0;
  }

  /** Has this field, or a field under it, a message? */
  has(field: string): boolean {
    return !!this.covered.get(field)?.size;
  }

  /** The messages of exactly this field. */
  get(field: string): string[] {
    return [...(this.messages.get(field) ?? [])];
  }

  /** The first message of exactly this field, or `null`. */
  getFirst(field: string): string | null {
    return this.get(field)[0] ?? null;
  }

  /** Appends messages to fields, leaving out repeats. */
  add(errors: Readonly<Record<string, string | readonly string[]>>): this {
    for (const [field, texts] of Object.entries(errors)) {
      for (const text of [texts].flat()) if (isText(text)) this.append(field, text);
    }
    return this;
  }

  /** @internal */
  append(field: string, text: string): void {
    addTo(this.messages, field, text);
    for (const parent of withParents(field)) addTo(this.covered, parent, field);
  }

  /** Removes the messages of a field and of those under it, or all of them. */
  clear(field?: string): this {
    for (const path of field == null ? this.messages.keys() : (this.covered.get(field) ?? [])) {
      this.messages.delete(path);
      for (const parent of withParents(path)) this.covered.get(parent)?.delete(path);
    }
    return this;
  }

  /** Each path with its messages, as form libraries take them. */
  toJSON(): Record<string, string[]> {
    return Object.fromEntries([...this.messages].map(([field, texts]) => [field, [...texts]]));
  }
}
