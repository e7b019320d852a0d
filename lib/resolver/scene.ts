import type { Failure } from '../read/clients/failure.js';
import type { Customization } from '../config/applied/customization.js';
import type { Locale } from '../word/locale.js';
import type { ErrorKind } from '../message/error-message.js';
import type { Matches } from '../choose/patterns/match-patterns.js';
import type { Facts } from './facts.js';
import type { ResolveOptions } from './options.js';
import type { Screen } from './screen.js';

/** What the steps look at: the error, what was read of it, and what the app brought. */
export interface Scene {
  error: unknown;
  failure: Failure | null;
  kind: ErrorKind;
  /** A write whose outcome is unknown. */
  isUnconfirmed: boolean;
  facts: Facts;
  screen: Screen;
  matches: Matches | undefined;
  custom: Customization | undefined;
  locale: Locale;
  options: ResolveOptions;
}
