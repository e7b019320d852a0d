import { inspect } from 'node:util';
import {
  ErrorMessage,
  isHttpError,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyConfig,
  headers,
  json,
  RUNS,
  status,
  syncConfig,
  tameError,
  text,
  thrown,
} from '../support/arbitraries.js';
import { answered } from '../support/errors.js';

const picture = (value) =>
  inspect(value, { depth: 12, showProxy: true, showHidden: true, maxStringLength: null });
const shownIn = ({ main, additional, fields }) => [
  main,
  ...additional,
  ...Object.values(fields.toJSON()).flat(),
];
const holds = (name, ...parts) =>
  test(name, { timeout: 0 }, () => fc.assert(fc.asyncProperty(...parts), RUNS));

holds(
  'anything thrown gives a message, and changes neither error nor config',
  thrown,
  anyConfig,
  async (build, config) => {
    const error = build();
    const before = picture([error, config]);
    for (const message of [
      resolveErrorMessageSync(error, config),
      await resolveErrorMessage(error, config),
    ]) {
      expect(message).toBeInstanceOf(ErrorMessage);
      for (const line of shownIn(message)) expect(line).toMatch(/\S/);
    }
    expect(picture([error, config])).toBe(before);
    expect(Object.keys(Object.prototype)).toEqual([]);
  },
);

holds(
  'both entries and the guard agree when nothing is async',
  thrown,
  syncConfig,
  async (build, config) => {
    const error = build();
    expect(await resolveErrorMessage(error, config, { now: 0 })).toEqual(
      resolveErrorMessageSync(error, config, { now: 0 }),
    );
    expect(resolveErrorMessageSync(error).kind !== 'other').toBe(isHttpError(error));
  },
);

holds('no body costs the status', status, thrown, headers, async (code, data, sent) => {
  const message = await resolveErrorMessage(answered(code, data(), sent));
  expect([message.kind, message.status]).toEqual(['http', code]);
});

holds(
  'any config and options give a message',
  tameError,
  thrown,
  thrown,
  async (error, config, options) => {
    expect((await resolveErrorMessage(error, config(), options())).main).toMatch(/\S/);
  },
);

holds('a message survives its JSON', tameError, async (error) => {
  const message = await resolveErrorMessage(error);
  expect(await resolveErrorMessage(JSON.parse(JSON.stringify(message)))).toEqual(message);
});

holds('a body reads the same parsed and as bytes', status, json, async (code, data) => {
  const body = JSON.stringify(data);
  const [parsed, unread] = [answered(code, JSON.parse(body)), new Response(body, { status: code })];
  expect(await resolveErrorMessage(unread, null, { now: 0 })).toEqual(
    await resolveErrorMessage(parsed, null, { now: 0 }),
  );
});

holds(
  'what is shown has no markup, control or direction-override characters',
  fc.oneof(json, fc.dictionary(text, fc.array(text))),
  async (errors) => {
    for (const line of shownIn(await resolveErrorMessage(answered(400, { errors })))) {
      expect(line).not.toMatch(/<\/?[a-z]+>|[\p{Cc}\u202A-\u202E]/u);
    }
  },
);

holds('a 500 shows built-in text alone', json, async (data) => {
  const { main, fields } = await resolveErrorMessage(answered(500, data));
  // Before a wait line, a text loses its own advice.
  expect(
    Object.values(en.messages).flatMap((text) => [text, text.replace(/\. .*/, '.')]),
  ).toContain(main);
  expect(fields.any()).toBe(false);
});

holds('a wait is null or a sane number', headers, json, async (sent, data) => {
  const { waitSeconds, additional } = await resolveErrorMessage(answered(429, data, sent));
  expect(waitSeconds === null || (waitSeconds >= 0 && waitSeconds < 1e9)).toBe(true);
  if (waitSeconds) expect(additional.at(-1)).toMatch(/^Try again in [1-9]/);
});
