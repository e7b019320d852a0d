import { CORE_ENGLISH, FIELD_TEXTS } from '../localize/english.js';
import type { Locale } from '../localize/locale.js';
import type { Action } from '../message/error-message.js';
import type { FailureKey, Situation } from '../message/text-keys.js';
import { isText, ownValue } from '../support/values.js';
import { assert, type Check, checkAction, checkKey, checkMap, checkStatusKey } from './checks.js';
import type { StatusKey } from './message-maps.js';
import type { Setting } from './settings-config.js';

/** A config can name the field texts in `handling`, so with a config the core has them too. */
export const CONFIG_ENGLISH: Locale = {
  code: 'en',
  messages: { ...CORE_ENGLISH.messages, ...FIELD_TEXTS },
};

/** The key of a built-in text that needs no parameter, such as `already_exists` or `field_taken`. */
export type MeansKey =
  FailureKey | Situation | keyof typeof FIELD_TEXTS | 'field_taken' | 'field_invalid';

/** What a code or a status means, in all languages. */
export interface HandlingEntry {
  /** What the user can do next. `null` means that there is nothing to do. */
  action?: Action | null | undefined;
  /** Could the same request succeed later? */
  retryable?: boolean | undefined;
  /** `main` is also filed under this field. */
  field?: string | undefined;
  /** The notifier and the axios interceptors do not show the message. */
  silent?: boolean | undefined;
  /** This built-in text replaces the server's, and brings its action. */
  means?: MeansKey | undefined;
}

/**
 * What `setHandling` takes. Give `Code` to have mistyped codes fail the build.
 * @example const handling = { codes: { E_UNIQUE: { means: 'already_exists' } } } satisfies Handling<ErrorCodesOf<paths>>;
 */
export interface Handling<Code extends string | number = string> {
  codes?: { readonly [Key in Code]?: HandlingEntry } | undefined;
  status?: { readonly [Key in StatusKey]?: HandlingEntry } | undefined;
}

/** The same as an imported JSON file has it, with plain strings. */
export type HandlingData = {
  [Section in keyof Handling]?: Readonly<
    Record<
      string,
      Omit<HandlingEntry, 'action' | 'means'> & { action?: string | null; means?: string }
    >
  >;
};

const checkBoolean: Check = (value, name) =>
  assert(typeof value === 'boolean', name, 'true or false');

const ENTRY_CHECKS: Record<keyof HandlingEntry, Check> = {
  action: checkAction,
  retryable: checkBoolean,
  field: (field, name) => assert(isText(field), name, 'a string'),
  silent: checkBoolean,
  means(key, name) {
    const text = ownValue<string>(CONFIG_ENGLISH.messages, String(key));
    assert(
      text && !text.includes('{'),
      `${name} ("${String(key)}")`,
      'the key of a built-in text with no parameter',
    );
  },
};

function checkEntry(entry: unknown, name: string): unknown {
  return checkMap(entry, name, (value, place, member) => {
    checkKey(member, name, Object.keys(ENTRY_CHECKS));
    ENTRY_CHECKS[member as keyof HandlingEntry](value, place);
    return value;
  });
}

export const HANDLING: Setting = {
  check: (handling, name) =>
    checkMap(handling, name, (entries, place, section) => {
      checkKey(section, name, ['codes', 'status']);
      return checkMap(entries, place, (entry, entryPlace, key) => {
        if (section === 'status') checkStatusKey(key);
        return checkEntry(entry, entryPlace);
      });
    }),
  extend: (base: Handling | null, override: Handling | null): Handling => ({
    codes: { ...base?.codes, ...override?.codes },
    status: { ...base?.status, ...override?.status },
  }),
};
