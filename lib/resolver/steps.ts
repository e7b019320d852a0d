import { keyForStatus } from '../i18n/built-in-text.js';
import type { MessageKey } from '../i18n/locale.js';
import type { Rule } from '../message/error-message.js';
import type { SlotName } from '../customization/settings.js';
import { asBag, attempt, isString } from '../support/values.js';
import type { Scene } from './scene.js';

/** A step takes the app's message for its rule, else the server's texts, else a built-in text. */
export interface Step {
  rule: Rule;
  when?: (scene: Scene) => boolean;
  /** The app's slots that it asks, in order. */
  slots?: (scene: Scene) => SlotName[];
  match?: boolean;
  /** `main` first, then the lines for `additional`. */
  server?: (scene: Scene) => string[] | undefined;
  builtIn?: (scene: Scene) => MessageKey | undefined;
}

const KNOWN_CODES = [
  'invalid_request',
  'invalid_parameters',
  'forbidden',
  'internal_server_error',
] as const;

function codeSlots({ facts: { data, body } }: Scene): SlotName[] {
  const error = attempt(() => asBag(data).error);
  const codes = new Set([typeof error === 'number' ? `${error}` : error, ...body.codes]);
  return [...codes].filter(isString).map((code) => ['errorData', code]);
}

function statusSlots({ facts: { status } }: Scene): SlotName[] {
  return status
    ? [
        ['status', `${status}`],
        ['status', `${Math.floor(status / 100)}xx`],
      ]
    : [];
}

/** The first step that yields a message wins. */
export const STEPS: Step[] = [
  {
    rule: 'cancelled',
    when: ({ kind }) => kind === 'cancelled',
    slots: () => [['http', 'cancelled']],
    builtIn: () => 'cancelled',
  },
  {
    rule: 'timeout',
    when: ({ kind }) => kind === 'timeout',
    slots: () => [
      ['http', 'timeout'],
      ['http', 'network'],
    ],
    builtIn: () => 'timeout',
  },
  {
    rule: 'network',
    when: ({ kind }) => kind === 'network',
    slots: () => [['http', 'network']],
    builtIn: () => 'network_error',
  },
  { rule: 'custom', slots: ({ kind }) => [[kind === 'other' ? 'top' : 'http', 'custom']] },
  { rule: 'maintenance', server: (scene) => scene.maintenance() },
  { rule: 'code', slots: codeSlots },
  { rule: 'pattern', match: true },
  {
    rule: 'rateLimit',
    when: ({ facts }) => facts.isRateLimited,
    slots: () => [['http', 'tooManyRequests']],
  },
  { rule: 'status', slots: statusSlots },
  { rule: 'validation', server: (scene) => scene.validation() },
  { rule: 'description', server: (scene) => scene.description() },
  {
    rule: 'knownCode',
    builtIn: ({ facts }) => KNOWN_CODES.find((code) => facts.body.codes.includes(code)),
  },
  { rule: 'default', slots: ({ kind }) => [[kind === 'other' ? 'top' : 'http', 'default']] },
  {
    rule: 'builtIn',
    builtIn: ({ facts }) => keyForStatus(facts.isRateLimited ? 429 : facts.status),
  },
];
