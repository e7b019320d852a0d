import { asObject, attempt, isFunction, isList, isString, isText } from '../support/values.js';
import { FieldErrors } from './field-errors.js';

/** How a request failed. */
export type FailureKind = 'http' | 'network' | 'timeout' | 'cancelled';

/** How a request failed, or `'other'` for an error that is not a failed request. */
export type ErrorKind = FailureKind | 'other';

/** The step that gave `main`. */
export type Rule =
  | 'cancelled'
  | 'timeout'
  | 'network'
  | 'custom'
  | 'maintenance'
  | 'code'
  | 'pattern'
  | 'rateLimit'
  | 'status'
  | 'validation'
  | 'description'
  | 'knownCode'
  | 'default'
  | 'builtIn';

/** What the user can do next. `check` means to look whether it went through. */
export type Action = 'retry' | 'wait' | 'signIn' | 'pay' | 'contact' | 'reload' | 'fix' | 'check';

/** @internal */
export const ACTIONS: readonly unknown[] = [
  'retry',
  'wait',
  'signIn',
  'pay',
  'contact',
  'reload',
  'fix',
  'check',
];

/** One line of a message, and where it came from. */
export interface MessageLine {
  text: string;
  /** It is `null` in a message whose JSON had no lines. */
  source: 'app' | 'server' | 'builtIn' | null;
  /** The key of a built-in text, or the code that the app's text was found by. */
  key: string | null;
  /** The path of the field that the line is about. */
  field: string | null;
}

/** @internal */
export const lineOf = (
  text: string,
  source: MessageLine['source'],
  key?: string | null,
  field?: string | null,
): MessageLine => ({ text, source, key: key ?? null, field: field || null });

/** An `ErrorMessage` as plain data, safe to store or to send to a browser. */
export interface ErrorMessageJSON {
  main: string;
  additional: string[];
  kind: ErrorKind;
  status: number | null;
  code: string | null;
  fields: Record<string, string[]>;
  waitSeconds: number | null;
  reference: string | null;
  retryable: boolean;
  /** Left out when false. */
  mayHaveSucceeded?: boolean;
  /** Left out when `null`. */
  action?: Action | null;
  rule: Rule;
  parameters: unknown[];
  /** Left out if it is not known where any line came from. */
  lines?: MessageLine[];
  /** Left out when false. */
  silent?: boolean;
  /** The labels of the fields whose messages have no line. Left out if there are none. */
  labels?: Record<string, string>;
}

/** Tells a message, or its JSON form, from anything else that may be thrown. */
function isMessageShaped(value: unknown): value is ErrorMessageJSON {
  const object = asObject(value);
  return (
    isText(object.main) &&
    isList(object.additional) &&
    isString(object.kind) &&
    isString(object.rule)
  );
}

/**
 * What to tell the user about an error. Every text is plain text, not HTML.
 * @example toast(message.main, message.additional);
 */
export class ErrorMessage {
  /** The one message to show. */
  main: string;
  /** Further validation or maintenance messages, then the wait line and the reference line. */
  additional: string[];
  /** How the request failed. Most apps show nothing for `'cancelled'`. */
  kind: ErrorKind = 'other';
  /** The HTTP status. */
  status: number | null = null;
  /** The application code in the body. */
  code: string | null = null;
  /** Validation messages by field, whichever step gave `main`. */
  fields = new FieldErrors();
  /** How long the server asks the client to wait. */
  waitSeconds: number | null = null;
  /** The request or correlation id. */
  reference: string | null = null;
  /** Could the same request succeed later? */
  retryable = false;
  /** Is this a write whose outcome is unknown, so that repeating it may do the thing twice? */
  mayHaveSucceeded = false;
  /** What the user can do next, for a button, whichever step gave `main`. */
  action: Action | null = null;
  /** The step that gave `main`. */
  rule: Rule = 'custom';
  /** The parsed captures of the pattern case that gave `main`. */
  parameters: unknown[] = [];
  /** The config's `handling` says that the notifier and the interceptors skip this message. */
  silent = false;
  /** @internal Where each text came from. `main` and `additional` may be changed at any time. */
  origins = new Map<string, MessageLine>();
  /** @internal */
  declare labels?: Record<string, string>;

  constructor(main: string, additional: string[] = []) {
    this.main = main;
    this.additional = additional;
  }

  /** Rebuilds a message from `toJSON()`. Anything else is a `TypeError`. */
  static fromJSON(json: unknown): ErrorMessage {
    if (!isMessageShaped(json)) throw new TypeError('Expected the JSON of an ErrorMessage');
    const { main, additional, fields, ...facts } = membersOf(json);
    const lines = [main, ...additional.filter(isText)].map((text, at) => {
      const stored = json.lines?.[at];
      return stored?.text === text
        ? lineOf(text, stored.source, stored.key, stored.field)
        : lineOf(text, null);
    });
    const message = Object.assign(messageOf(lines), facts);
    // A message from the other module format has a FieldErrors here.
    const { toJSON } = asObject(fields);
    message.fields.add(
      asObject(isFunction(toJSON) ? toJSON.call(fields) : fields) as typeof fields,
    );
    return message;
  }

  /** `main` and each line of `additional`, with its source, its key and its field. */
  get lines(): MessageLine[] {
    return [this.main, ...this.additional].map(
      (text) => this.origins.get(text) ?? lineOf(text, 'app'),
    );
  }

  /** Paysera's name for `main`. */
  get primary(): string {
    return this.main;
  }

  set primary(main: string) {
    this.main = main;
  }

  /** Paysera's name for `additional`. */
  get secondary(): string[] {
    return this.additional;
  }

  set secondary(additional: string[]) {
    this.additional = additional;
  }

  /** Returns `main`. */
  getPrimary(): string {
    return this.main;
  }

  /** Sets `main`. */
  setPrimary(main: string): this {
    this.main = main;
    return this;
  }

  /** Returns `additional`. */
  getSecondary(): string[] {
    return this.additional;
  }

  /** Sets `additional`. */
  setSecondary(additional: string[]): this {
    this.additional = additional;
    return this;
  }

  /** Returns `main`. */
  toString(): string {
    return this.main;
  }

  /** Plain data, with no raw body, headers or error in it. */
  toJSON(): ErrorMessageJSON {
    const { lines } = this;
    const hasSources = lines.some(({ source }) => source);
    return { ...membersOf(this), fields: this.fields.toJSON(), ...(hasSources && { lines }) };
  }
}

/** Makes a message whose `main` is the first of these lines. */
export function messageOf(lines: MessageLine[]): ErrorMessage {
  const [main = '', ...additional] = lines.map(({ text }) => text);
  const message = new ErrorMessage(main, additional);
  for (const line of lines) message.origins.set(line.text, line);
  return message;
}

/** Gives the message, if a value is one or is its JSON form. */
export const revive = (value: unknown): ErrorMessage | undefined =>
  attempt(() => {
    if (!isMessageShaped(value)) return;
    return value instanceof ErrorMessage ? value : ErrorMessage.fromJSON(value);
  });

/** Copies the stored members alone, with their defaults. */
const membersOf = <Fields>(
  source: Omit<ErrorMessageJSON, 'fields'> & { fields: Fields },
): typeof source => ({
  main: source.main,
  additional: [...source.additional],
  kind: source.kind,
  status: source.status ?? null,
  code: source.code ?? null,
  fields: source.fields,
  waitSeconds: source.waitSeconds ?? null,
  reference: source.reference ?? null,
  retryable: !!source.retryable,
  ...(source.mayHaveSucceeded && { mayHaveSucceeded: true }),
  ...(source.action && { action: source.action }),
  ...(source.silent && { silent: true }),
  ...(source.labels && { labels: { ...source.labels } }),
  rule: source.rule,
  parameters: [...(source.parameters ?? [])],
});
