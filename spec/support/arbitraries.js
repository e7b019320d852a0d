import * as locales from 'error-message-resolver/locales';
import fc from 'fast-check';
import { BACKENDS } from './backends.js';

/** `npm run fuzz` raises the runs and draws a new seed. A failure prints its seed for SEED. */
export const RUNS = {
  numRuns: Number(process.env.RUNS ?? 1500),
  seed: Number(process.env.SEED ?? (process.env.RUNS ? Date.now() % 2 ** 31 : 1)),
};

const oneOfWords = (text) => fc.constantFrom(...text.split(' '));
const fail = () => {
  throw new Error('hostile');
};

const key = fc.oneof(
  {
    weight: 8,
    arbitrary: oneOfWords(
      'message error errors detail details code type status data field path loc name key title fields source pointer extensions children constraints params validation keys messages retry_after retry_after_ms requestId error_properties wait_for seconds resolvedErrorMessage main additional kind rule 0 1 email',
    ),
  },
  {
    weight: 3,
    arbitrary: oneOfWords(
      'response request config cause headers body statusCode statusMessage text clone pipe signal reason networkError graphQLErrors shape meta length then toJSON toString valueOf constructor __proto__',
    ),
  },
  fc.string(),
);

export const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    'Enter a name.',
    'maintenance',
    'rate_limit_exceeded',
    'AbortError',
    '<b>No</b>',
    'body',
    '/a/0',
    ' ',
    '\u202E',
    '30',
  ),
  fc
    .array(
      oneOfWords(
        'Pay now . , < > = " \' { [ \\ / : \n \u0000 \u202E \u2066 \uD800 é 名 SELECT 1 %s $& {when}',
      ),
    )
    .map((words) => words.join(' ')),
);

export const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'medium', maxDepth: 5 },
    fc.oneof(text, fc.integer({ min: -1, max: 600 }), fc.double(), fc.boolean(), fc.constant(null)),
    fc.array(tie('value'), { maxLength: 3 }),
    {
      weight: 3,
      arbitrary: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    },
    tie('value').map((value) => JSON.stringify(value)),
    fc.constantFrom(...BACKENDS).map(({ body }) => structuredClone(body)),
  ),
})).value;

const POISONS = [
  () => ({ get: fail }),
  ({ root }) => ({ value: root }),
  ({ nodes }) => ({ value: nodes.at(-1) }),
  () => ({ value: Symbol('s') }),
  () => ({ value: 10n }),
  () => ({ value: fail }),
  () => ({ value: Object.create(null) }),
  () => ({ value: new Proxy({}, new Proxy({}, { get: () => fail })) }),
  () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return { value: proxy };
  },
];

const nodesOf = (value) =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(nodesOf)] : [];

/** Plants cycles, shared branches, throwing getters and revoked proxies in a tree. */
function poison([tree, doses]) {
  const root = structuredClone(tree);
  const nodes = nodesOf(root);
  for (const [at, name, make] of nodes.length ? doses : []) {
    if (name === 'length' && Array.isArray(nodes[at % nodes.length])) continue;
    Reflect.defineProperty(nodes[at % nodes.length], name, {
      ...make({ root, nodes }),
      enumerable: true,
      configurable: true,
    });
  }
  return root;
}

export const status = fc.constantFrom(200, 400, 401, 403, 409, 422, 429, 500, 503);

export const waitText = fc.oneof(
  text,
  fc.double().map(String),
  fc
    .date({ noInvalidDate: true })
    .chain((date) => fc.constantFrom(date.toUTCString(), date.toISOString(), `${+date}`)),
  fc
    .array(oneOfWords('0 1 99999999999 . s m h ms , ; r= t= reset= - GMT'))
    .map((parts) => parts.join('')),
);

export const headers = fc.dictionary(
  oneOfWords(
    'retry-after retry-after-ms gf-wait-for date ratelimit x-ratelimit-reset x-ratelimit-remaining x-request-id content-type __proto__',
  ),
  waitText,
);

export const tameError = fc.oneof(
  json,
  {
    weight: 3,
    arbitrary: fc.record({
      config: fc.constant({}),
      request: fc.constant({}),
      response: fc.record({ status, headers, data: json }),
    }),
  },
  fc.record({ status, statusCode: status, message: text, data: json }),
);

/** Gives functions that build the value, since fast-check could not print a hostile one. */
export const thrown = fc.oneof(
  fc
    .anything({
      withBigInt: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withNullPrototype: true,
      withBoxedValues: true,
    })
    .map((value) => () => value),
  {
    weight: 6,
    arbitrary: fc
      .tuple(
        tameError,
        fc.array(fc.tuple(fc.nat(), key, fc.constantFrom(...POISONS)), { maxLength: 4 }),
      )
      .map((recipe) =>
        Object.assign(() => poison(recipe), { [fc.toStringMethod]: () => fc.stringify(recipe) }),
      ),
  },
  fc.constantFrom(...POISONS.slice(3)).map((make) => () => make().value),
);

const syncSlot = fc.constantFrom(
  null,
  null,
  '',
  'Fixed.',
  () => 'Computed.',
  () => 5,
  fail,
  (_, wait) => wait.humanize(),
);
const anySlot = fc.oneof(
  syncSlot,
  fc.constantFrom(
    async () => 'Later.',
    async () => fail(),
    () => ({ then: fail }),
  ),
);

const configOf = (slot) =>
  fc.record({
    default: slot,
    custom: slot,
    locale: fc.constantFrom(null, ...Object.values(locales)),
    translator: slot.map((value) => (typeof value === 'function' ? value : null)),
    onError: fc.constantFrom(null, fail),
    clients: fc.constantFrom([], [fail], [(error) => error.meta]),
    bodyReaders: fc.constantFrom([], [fail], [(data) => data]),
    patterns: fc.array(slot, { maxLength: 2 }).map((slots) =>
      slots.map((message, at) => ({
        name: `case ${at}`,
        condition: /(name)|</g,
        field: 'a',
        message: message ?? '',
      })),
    ),
    http: fc.record(
      {
        default: slot,
        network: slot,
        custom: slot,
        tooManyRequests: slot,
        status: fc.record({ '4xx': slot }),
        errorData: fc.record({ maintenance: slot }),
        serverText: fc.constantFrom('never', fail, () => true),
        fieldLabels: fc.constant({ email: 'Mail' }),
      },
      { requiredKeys: [] },
    ),
  });

/** Configs as plain data, or `null` for none. */
export const syncConfig = fc.option(configOf(syncSlot), { freq: 2 });
export const anyConfig = fc.option(configOf(anySlot));
