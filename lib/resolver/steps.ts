import { keyForStatus } from '../i18n/built-in-text.js';
import type { MessageKey } from '../i18n/locale.js';
import type { Rule } from '../message/error-message.js';
import type { SlotName } from '../customization/settings.js';
import { asBag, attempt, isFunction, isString } from '../support/values.js';
import type { Scene } from './scene.js';
import { descriptionLines, maintenanceLines, validationLines } from './server-lines.js';
import type { Issue } from '../body/body-facts.js';
import { type Answer, ask, type Task } from '../support/task.js';

/** A step takes the app's message for its rule, else the server's texts, else a built-in text. */
export interface Step {
  rule: Rule;
  when?: (scene: Scene) => boolean;
  matched?: (scene: Scene) => Answer | undefined;
  option?: (scene: Scene) => Task<Answer | undefined>;
  /** The app's slots that it asks, in order. */
  slots?: (scene: Scene) => SlotName[];
  /** `main` first, then the lines for `additional`. */
  server?: (scene: Scene, issues: Issue[]) => string[] | undefined;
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

function* fallbackOption({
  error,
  options: { fallback },
  custom,
}: Scene): Task<Answer | undefined> {
  const text = yield* ask(fallback, [error], (cause) => custom?.report('slot', 'fallback', cause));
  if (text) return { text, isFromFunction: isFunction(fallback) };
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
  { rule: 'maintenance', server: maintenanceLines },
  { rule: 'code', slots: codeSlots },
  { rule: 'pattern', matched: ({ matches }) => matches?.first },
  {
    rule: 'rateLimit',
    when: ({ facts }) => facts.isRateLimited,
    slots: () => [['http', 'tooManyRequests']],
  },
  { rule: 'status', slots: statusSlots },
  { rule: 'validation', server: validationLines },
  { rule: 'description', server: descriptionLines },
  {
    rule: 'knownCode',
    builtIn: ({ facts }) => KNOWN_CODES.find((code) => facts.body.codes.includes(code)),
  },
  {
    rule: 'default',
    option: fallbackOption,
    slots: ({ kind }) => [[kind === 'other' ? 'top' : 'http', 'default']],
  },
  {
    rule: 'builtIn',
    builtIn: ({ facts }) => keyForStatus(facts.isRateLimited ? 429 : facts.status),
  },
];
