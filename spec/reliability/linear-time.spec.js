import {
  applyFieldErrors,
  ErrorMessage,
  ErrorMessageConfig,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answered } from '../support/errors.js';
import { expectLinear } from '../support/linear.js';

const times = (size, make) => Array.from({ length: size }, (_, at) => make(at));
const mapOf = (size, make) => Object.fromEntries(times(size, make));

// Each part grows with the size. Two of them in one object are what makes work quadratic.
const PARTS = {
  'long text': (size) => 'word '.repeat(size * 5),
  'joined stock messages': (size) => times(size, (at) => `body/f${at} must be >= 1`).join(', '),
  names: (size) => times(size, (at) => `f${at}`),
  texts: (size) => times(size, (at) => `Problem ${at}.`),
  'field errors': (size) => times(size, (at) => ({ field: `f${at}`, message: `must be >= ${at}` })),
  'field map': (size) => mapOf(size, (at) => [`f${at}`, [`Problem ${at}.`]]),
  numbers: (size) => mapOf(size, (at) => [`k${at}`, 0]),
  'prefixed wrappers': (size) => mapOf(size, (at) => [`a${at}.data`, {}]),
  'prefixed messages': (size) => mapOf(size, (at) => [`a${at}.message`, `Problem ${at}.`]),
  'prefixed codes': (size) => mapOf(size, (at) => [`a${at}.code`, `min_${at}`]),
};
const KEYS = ['message', 'errors', 'fields', 'data', 'details', 'params', '...'];
const WRAPPERS = {
  none: (body) => body,
  list: (body) => ({ errors: [body] }),
  data: (body) => ({ data: body }),
};
const CONFIGS = {
  none: null,
  'show all': ErrorMessageConfig.from({ http: { serverText: () => true } }),
  pattern: ErrorMessageConfig.from({ patterns: [{ name: 'a', condition: 'word', message: 'A.' }] }),
};

function costOf({ members, wrapper, config }, size) {
  const parts = members.map(([key, part]) =>
    key === '...' && typeof PARTS[part](1) === 'object'
      ? PARTS[part](size)
      : { [key]: PARTS[part](size) },
  );
  const error = answered(422, WRAPPERS[wrapper](Object.assign({}, ...parts)));
  // The best of several runs, in CPU time, so that a busy machine does not count.
  return Math.min(
    ...times(4, () => {
      const start = process.cpuUsage();
      resolveErrorMessageSync(error, CONFIGS[config]);
      const { user, system } = process.cpuUsage(start);
      return (user + system) / 1000;
    }),
  );
}

const oneOf = (table) => fc.constantFrom(...Object.keys(table));
const recipe = fc.record({
  members: fc.array(fc.tuple(fc.constantFrom(...KEYS), oneOf(PARTS)), {
    minLength: 2,
    maxLength: 3,
  }),
  wrapper: oneOf(WRAPPERS),
  config: oneOf(CONFIGS),
});
const examples = [
  [
    ['message', 'long text'],
    ['fields', 'names'],
  ],
  [
    ['message', 'joined stock messages'],
    ['fields', 'names'],
  ],
  [
    ['...', 'prefixed codes'],
    ['fields', 'names'],
  ],
  [
    ['...', 'prefixed wrappers'],
    ['errors', 'numbers'],
  ],
].flatMap((members) =>
  Object.keys(CONFIGS).map((config) => [{ members, wrapper: 'list', config }]),
);

test('cost grows no faster than the size of a body', { timeout: 0 }, () => {
  fc.assert(
    fc.property(recipe, (body) => {
      // Linear work takes 16 times as long, and quadratic work 256 times.
      expect(costOf(body, 3200)).toBeLessThan(costOf(body, 200) * 64 + 40);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: 50, examples, endOnFailure: true },
  );
});

const LONG_ERRORS = {
  'one small word': (size) => ({ message: 'y'.repeat(size) }),
  'one capital word': (size) => ({ message: 'Y'.repeat(size) }),
  parameters: (size) => ({ code: 'min', min: 'y'.repeat(size), type: 'y'.repeat(size) }),
};

test.each(
  Object.keys(LONG_ERRORS).flatMap((name) => Object.keys(CONFIGS).map((config) => [name, config])),
)('%s on many fields reaches a form in linear time, with the config "%s"', (name, config) => {
  expectLinear(150, (size) => {
    const error = { fields: PARTS.names(size), ...LONG_ERRORS[name](size * 400) };
    return () => {
      const message = resolveErrorMessageSync(answered(422, { errors: [error] }), CONFIGS[config]);
      applyFieldErrors(ErrorMessage.fromJSON(message.toJSON()), () => {}, ['email']);
    };
  });
});
