import { asObject, attempt, isList, isString, isText } from '../support/values.js';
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
}

/** Tells a message, or its JSON form, from anything else that may be thrown. */
export function isMessageShaped(value: unknown): value is ErrorMessageJSON {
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

  constructor(main: string, additional: string[] = []) {
    this.main = main;
    this.additional = additional;
  }

  /** Rebuilds a message from `toJSON()`. Anything else is a `TypeError`. */
  static fromJSON(json: unknown): ErrorMessage {
    if (!isMessageShaped(json)) throw new TypeError('Expected the JSON of an ErrorMessage');
    const { main, additional, fields, ...facts } = membersOf(json);
    const message = Object.assign(new ErrorMessage(main, additional.filter(isText)), facts);
    // A message from the other module format has a FieldErrors here.
    message.fields.add(JSON.parse(JSON.stringify(fields ?? {})) as typeof fields);
    return message;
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
    return { ...membersOf(this), fields: this.fields.toJSON() };
  }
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
  rule: source.rule,
  parameters: [...(source.parameters ?? [])],
});
