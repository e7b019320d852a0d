import type { SlotName } from '../config/applied/settings.js';
import { keyForStatus } from '../word/key-for-status.js';
import type { MessageKey } from '../word/locale.js';
import type { Rule } from '../message/error-message.js';
import { type Answer, ask, type Task } from '../support/task.js';
import { asObject, attempt, isFunction, isList, isString, peek } from '../support/values.js';
import { statusForText } from './advice.js';
import type { Scene } from './scene.js';
import { type Worded, wordDescription } from './word-issues.js';

/** A step asks its sources in the order of these members, and takes the first message. */
export interface Step {
  rule: Rule;
  when?: (scene: Scene) => boolean;
  matched?: (scene: Scene) => Answer | undefined;
  option?: (scene: Scene) => Task<Answer | undefined>;
  slots?: (scene: Scene) => SlotName[];
  /** The first is for `main`, and the others for `additional`. */
  server?: (scene: Scene, issues: Worded[]) => Worded[] | Task<Worded[]>;
  builtIn?: (scene: Scene) => MessageKey | undefined;
}

const KNOWN_CODES = [
  'invalid_request',
  'invalid_parameters',
  'forbidden',
  'internal_server_error',
] as const;

const http =
  (...keys: string[]) =>
  (): SlotName[] =>
    keys.map((key) => ['http', key]);

/** The top config's slot for an error that is no failed request, else the HTTP config's. */
const topOrHttp =
  (key: string) =>
  ({ kind }: Scene): SlotName[] => [[kind === 'other' ? 'top' : 'http', key]];

const firstMatch = ({ matches }: Scene): Answer | undefined => matches?.first;

function errorDataByCode({ facts: { data, body } }: Scene): SlotName[] {
  const error = peek(data, 'error');
  const codes = new Set([
    typeof error === 'number' ? `${error}` : error,
    ...body.codes.map(({ value }) => value),
  ]);
  return [...codes].filter(isString).map((code) => ['errorData', code]);
}

function statusOrItsClass({ facts: { status } }: Scene): SlotName[] {
  return status ? [`${status}`, `${Math.floor(status / 100)}xx`].map((key) => ['status', key]) : [];
}

function maintenanceMessages({ facts, screen }: Scene): Worded[] {
  const texts = attempt(() => {
    const { error, messages } = asObject(facts.data);
    return error === 'maintenance' && isList(messages) ? messages.filter(isString) : [];
  });
  return (texts ?? [])
    .flatMap((text) => screen.show(text, 'entry', true) ?? [])
    .map((text) => ({ field: '', text }));
}

/** "Check what you entered" must not displace a sentence that says what is wrong. */
function* unlessDescribed(scene: Scene, issues: Worded[]): Task<Worded[]> {
  return (yield* wordDescription(scene)).length ? [] : issues;
}

const validationMessages = (scene: Scene, issues: Worded[]): Worded[] | Task<Worded[]> =>
  issues.length && issues.every(({ isVague }) => isVague) ? unlessDescribed(scene, issues) : issues;

function* fallback({ error, options, custom }: Scene): Task<Answer | undefined> {
  const slot = options.fallback;
  const text = yield* ask(slot, [error], (cause) => custom?.report('slot', 'fallback', cause));
  if (text) return { text, isFromFunction: isFunction(slot) };
}

/** The first step that yields a message wins. */
export const STEPS: Step[] = [
  // An app may have been handling an SDK's errors as no failed requests.
  { rule: 'custom', when: ({ failure }) => !!failure?.isSdk, slots: () => [['top', 'custom']] },
  {
    rule: 'pattern',
    when: ({ failure, kind }) => !!failure?.isSdk && kind !== 'http',
    matched: firstMatch,
  },
  {
    rule: 'cancelled',
    when: ({ kind }) => kind === 'cancelled',
    slots: http('cancelled'),
    builtIn: () => 'cancelled',
  },
  {
    rule: 'timeout',
    when: ({ kind }) => kind === 'timeout',
    slots: http('timeout', 'network'),
    builtIn: () => 'timeout',
  },
  {
    rule: 'network',
    when: ({ kind }) => kind === 'network',
    slots: http('network'),
    builtIn: () => 'network_error',
  },
  { rule: 'custom', slots: topOrHttp('custom') },
  { rule: 'maintenance', when: ({ facts }) => facts.status === 503, server: maintenanceMessages },
  { rule: 'code', slots: errorDataByCode },
  { rule: 'pattern', matched: firstMatch },
  { rule: 'rateLimit', when: ({ facts }) => facts.isRateLimited, slots: http('tooManyRequests') },
  { rule: 'status', slots: statusOrItsClass },
  { rule: 'validation', server: validationMessages },
  { rule: 'description', server: wordDescription },
  {
    rule: 'knownCode',
    builtIn: ({ facts }) =>
      KNOWN_CODES.find((code) => facts.body.codes.some(({ value }) => value === code)),
  },
  { rule: 'default', option: fallback, slots: topOrHttp('default') },
  {
    rule: 'builtIn',
    builtIn: ({ facts, failure }) =>
      failure?.advice === 'too_large'
        ? 'too_large'
        : keyForStatus(facts.isRateLimited ? 429 : statusForText(facts.status, facts.body)),
  },
];
