import type { Meaning } from '../interpret/interpret.js';
import type { LocalizedText } from '../localize/localize-text.js';
import type { LocalizedReply } from '../localize/localize.js';
import type { Action, Rule } from '../message/error-message.js';
import type { BuiltInKey, MessageKey } from '../message/text-keys.js';
import type { Code } from '../read/body.js';
import type { Received } from '../read/read.js';
import { factsOf, statusKeys } from '../status.js';
import { isText } from '../support/values.js';

/** Where a slot is set, and under which key: `['http', 'network']`, `['status', '404']`. */
export type SlotName = [holder: 'top' | 'http' | 'status' | 'errorData', key: string];

/** A message from the app. */
export interface Answer {
  source: 'slot' | 'catalog' | 'pattern' | 'fallback' | 'userError';
  text: string;
  /** A catalog's further lines. */
  more?: string[];
  /** A function has seen the wait, and its text may mention it already. */
  isFromFunction?: boolean;
  parameters?: unknown[];
  /** A pattern case's. */
  action?: Action | null;
  /** The text that a pattern matched. */
  matched?: string;
  /** The code that it was found by. */
  code?: Code;
}

/** A step asks its sources in the order of these members, and takes the first message. */
export interface Step {
  name: Rule;
  /** Left out where it always applies. */
  when?: boolean;
  pattern?: true;
  answer?: Answer;
  fallback?: true;
  slots?: SlotName[];
  codes?: Code[];
  texts?: LocalizedText[];
  builtIn?: BuiltInKey;
  /** The text of a catch-all code, for an app whose translations lack `builtIn`. */
  broader?: MessageKey;
}

/** Paysera's codes that have a text of their own. A catch-all one yields to a status that tells more. */
const KNOWN_CODES = [
  { key: 'invalid_request', isCatchAll: true },
  { key: 'invalid_parameters', isCatchAll: false },
  { key: 'forbidden', isCatchAll: false },
  { key: 'internal_server_error', isCatchAll: true },
] as const;

const GENERAL_KEYS = ['unknown', 'invalid_request', 'internal_server_error'];

const knownCodesOf = ({ body }: Received, { situation }: Meaning): (typeof KNOWN_CODES)[number][] =>
  KNOWN_CODES.filter(
    ({ key }) => body.codes.some(({ value }) => value === key) && (!situation || situation === key),
  );

/**
 * The order in which the sources of `main` are asked. The first step that yields a message wins,
 * and the last one always yields.
 * @param codes those that the app may have a text for, the most specific first
 */
export function stepsFor(
  received: Received,
  meaning: Meaning,
  localized: LocalizedReply,
  codes: Code[] = [],
): Step[] {
  const { kind, failure, isRateLimited, userError } = received;
  const { status } = received.reply;
  const { situation } = meaning;
  const isFromSdk = !!failure?.isFromSdk;
  const holder = kind === 'other' ? 'top' : 'http';
  const statusSlots = statusKeys(status).map((key): SlotName => ['status', key]);
  // The reasons of a batch's failed items follow the text that says how much went through.
  const leadsWithIssues = !localized.isDescriptionBetter && situation !== 'partly_done';
  const knownCodes = knownCodesOf(received, meaning);
  const isStatusGeneral = GENERAL_KEYS.includes(factsOf(status).key);
  const knownCode = knownCodes.find(({ isCatchAll }) => !isCatchAll || isStatusGeneral);

  return [
    // An app may handle an SDK's errors in the top config's `custom`, so that is asked first.
    { name: 'custom', when: isFromSdk, slots: [['top', 'custom']] },
    { name: 'pattern', when: isFromSdk && kind !== 'http', pattern: true },
    {
      name: 'cancelled',
      when: kind === 'cancelled',
      slots: [['http', 'cancelled']],
      builtIn: 'cancelled',
    },
    {
      name: 'timeout',
      when: kind === 'timeout',
      slots: [
        ['http', 'timeout'],
        ['http', 'network'],
      ],
      builtIn: 'timeout',
    },
    {
      name: 'network',
      when: kind === 'network',
      slots: [['http', 'network']],
      builtIn: 'network_error',
    },
    { name: 'custom', slots: [[holder, 'custom']] },
    { name: 'maintenance', when: status === 503, texts: localized.maintenance },
    { name: 'code', when: kind === 'http', codes },
    { name: 'pattern', pattern: true },
    { name: 'code', when: kind === 'other' && codes.length > 0, codes },
    {
      name: 'custom',
      when: isText(userError?.message),
      answer: userError && { source: 'userError', text: userError.message },
    },
    { name: 'rateLimit', when: isRateLimited, slots: [['http', 'tooManyRequests']] },
    { name: 'status', slots: statusSlots },
    { name: 'builtIn', when: !!meaning.meant, builtIn: meaning.meant },
    { name: 'validation', texts: leadsWithIssues ? localized.issues : [] },
    { name: 'description', texts: localized.description },
    { name: 'knownCode', builtIn: knownCode?.key },
    // A fallback or a default may say to try again, which an unconfirmed write must not.
    {
      name: 'default',
      when: situation !== 'unconfirmed',
      fallback: true,
      slots: [[holder, 'default']],
    },
    { name: 'builtIn', builtIn: factsOf(meaning.adviceStatus).key, broader: knownCodes[0]?.key },
  ];
}
