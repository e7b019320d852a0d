import { peek, withCauses } from '../support/values.js';
import type { Action } from './error-message.js';

/** `instanceof` fails between two copies of the package, and JSON cannot carry a symbol. */
const MARK = /* @__PURE__ */ Symbol.for('error-message-resolver.UserError');

/** What a `UserError` may have beside its message. */
export interface UserErrorOptions {
  /** The catalog's entry for this code is shown in place of the message. */
  code?: string | undefined;
  /** The values for that entry's placeholders. */
  params?: Readonly<Record<string, string | number>> | undefined;
  /** The message is also filed under this field. */
  field?: string | undefined;
  /** The default is `'fix'`. */
  action?: Action | null | undefined;
  cause?: unknown;
}

/**
 * An error whose message is written for users, and is shown as it is.
 * @example
 * throw new UserError('You can add up to 3 files.', { code: 'too_many_files', params: { max: 3 } });
 */
export class UserError extends Error {
  /** The catalog's entry for this code is shown in place of the message. */
  declare readonly code: string | undefined;
  /** The values for that entry's placeholders. */
  declare readonly params: UserErrorOptions['params'];
  /** The field that the message is about. */
  declare readonly field: string | undefined;
  /** What the user can do next. */
  declare readonly action: Action | null;

  constructor(message: string, { action = 'fix', ...options }: UserErrorOptions = {}) {
    super(message);
    Object.assign(this, options, { name: 'UserError', action, [MARK]: true });
  }
}

export const isUserError = (value: unknown): value is UserError => !!peek(value, MARK);

/** A framework may wrap the app's error in one of its own. */
export const userErrorIn = (thrown: unknown): UserError | undefined =>
  withCauses(thrown).find(isUserError) as UserError | undefined;
