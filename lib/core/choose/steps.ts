import type { Meaning } from '../interpret/interpret.js';
import type { LocalizedText } from '../localize/localize-text.js';
import type { LocalizedReply } from '../localize/localize.js';
import type { Rule } from '../message/error-message.js';
import type { MessageKey } from '../message/text-keys.js';
import type { Code } from '../read/body.js';
import type { Received } from '../read/read.js';
import { factsOf } from '../status.js';
import { isString, peek } from '../support/values.js';

/** Where a slot is set, and under which key: `['http', 'network']`, `['status', '404']`. */
export type SlotName = [holder: 'top' | 'http' | 'status' | 'errorData', key: string];

/** A step asks its sources in the order of these members, and takes the first message. */
export interface Step {
  name: Rule;
  /** Left out where it always applies. */
  when?: boolean;
  pattern?: true;
  fallback?: true;
  slots?: SlotName[];
  codes?: Code[];
  texts?: LocalizedText[];
  builtIn?: MessageKey;
  /** The text of a catch-all code, for an app whose translations lack `builtIn`. */
  broader?: MessageKey;
}

/** `data.error` comes first, even if it is a number or a word that would not count as a code elsewhere. */
function codesOf({ reply: { data }, body }: Received): Code[] {
  const error = peek(data, 'error');
  if (!isString(error) && typeof error !== 'number') return body.codes;
  const value = `${error}`;
  return [body.codes.find((code) => code.value === value) ?? { value }, ...body.codes];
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

/** The steps for one error, in order. The first that yields a message wins, and the last always does. */
export function stepsFor(received: Received, meaning: Meaning, localized: LocalizedReply): Step[] {
  const { kind, failure, isRateLimited } = received;
  const { status } = received.reply;
  const { situation } = meaning;
  const isFromSdk = !!failure?.isFromSdk;
  const holder = kind === 'other' ? 'top' : 'http';
  const statusSlots: SlotName[] = status
    ? [
        ['status', `${status}`],
        ['status', `${Math.floor(status / 100)}xx`],
      ]
    : [];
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
    { name: 'code', codes: codesOf(received) },
    { name: 'pattern', pattern: true },
    { name: 'rateLimit', when: isRateLimited, slots: [['http', 'tooManyRequests']] },
    { name: 'status', slots: statusSlots },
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
