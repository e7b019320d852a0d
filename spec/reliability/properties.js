import { inspect } from 'node:util';
import * as main from 'error-message-resolver';
import * as core from 'error-message-resolver/core';
import { en } from 'error-message-resolver/locales';
import fc from 'fast-check';
import { expect } from 'vitest';
import {
  anyConfig,
  headers,
  json,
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

const PLUGIN_NAMES = ['anyApi', 'filter', 'validators', 'durations'];

/** An entry point with a way to make its configs. The core gets a random set of plugins. */
const setUp = (library, names) => ({
  ...library,
  configOf: (data) =>
    data || names.length
      ? library.ErrorMessageConfig.from({ ...data, plugins: names.map((name) => core[name]) })
      : null,
  // The guards take no config, so they know the clients of their entry.
  isHttpError: names.includes('anyApi') ? main.isHttpError : library.isHttpError,
  [fc.toStringMethod]: () => `plugins: ${names}`,
});

export const ENTRIES = {
  'the main entry': fc.constant([]).map((names) => setUp(main, names)),
  'the core': fc.shuffledSubarray(PLUGIN_NAMES).map((names) => setUp(core, names)),
};

const resolveIn = (entry, error, options) =>
  entry.resolveErrorMessage(error, entry.configOf(null), options);

/** Each property is its arbitraries, and then a check that gets an entry and their values. */
export const PROPERTIES = {
  'anything thrown gives a message, and changes neither error nor config': [
    thrown,
    anyConfig,
    async (entry, build, data) => {
      const [error, config] = [build(), entry.configOf(data)];
      const before = picture([error, config]);
      for (const message of [
        entry.resolveErrorMessageSync(error, config),
        await entry.resolveErrorMessage(error, config),
      ]) {
        expect(message).toBeInstanceOf(main.ErrorMessage);
        for (const line of shownIn(message)) expect(line).toMatch(/\S/);
      }
      expect(picture([error, config])).toBe(before);
      expect(Object.keys(Object.prototype)).toEqual([]);
    },
  ],
  'the sync and the async function and the guard agree when nothing is async': [
    thrown,
    syncConfig,
    async (entry, build, data) => {
      const [error, config] = [build(), entry.configOf(data)];
      expect(await entry.resolveErrorMessage(error, config, { now: 0 })).toEqual(
        entry.resolveErrorMessageSync(error, config, { now: 0 }),
      );
      const { kind } = entry.resolveErrorMessageSync(error, entry.configOf(null));
      expect(kind !== 'other').toBe(entry.isHttpError(error));
    },
  ],
  'no body costs the status': [
    status,
    thrown,
    headers,
    async (entry, code, data, sent) => {
      const message = await resolveIn(entry, answered(code, data(), sent));
      expect([message.kind, message.status]).toEqual(['http', code]);
    },
  ],
  'any config and options give the same kind of failure': [
    tameError,
    json,
    json,
    async (entry, error, config, options) => {
      const { kind } = await entry.resolveErrorMessage(error);
      expect(await entry.resolveErrorMessage(error, config, options)).toMatchObject({
        kind,
        main: expect.stringMatching(/\S/),
      });
    },
  ],
  'a message survives its JSON': [
    tameError,
    async (entry, error) => {
      const message = await resolveIn(entry, error);
      expect(await resolveIn(entry, JSON.parse(JSON.stringify(message)))).toEqual(message);
    },
  ],
  'a body reads the same parsed and as bytes': [
    status,
    json,
    async (entry, code, data) => {
      const body = JSON.stringify(data);
      const [parsed, unread] = [
        answered(code, JSON.parse(body)),
        new Response(body, { status: code }),
      ];
      expect(await resolveIn(entry, unread, { now: 0 })).toEqual(
        await resolveIn(entry, parsed, { now: 0 }),
      );
    },
  ],
  'what is shown has no markup, control or direction-override characters': [
    fc.oneof(json, fc.dictionary(text, fc.array(text))),
    async (entry, errors) => {
      for (const line of shownIn(await resolveIn(entry, answered(400, { errors }))))
        expect(line).not.toMatch(/<\/?[a-z]+>|[\p{Cc}\u202A-\u202E]/u);
    },
  ],
  'a 500 shows built-in text alone': [
    json,
    async (entry, data) => {
      const { main, fields } = await resolveIn(entry, answered(500, data));
      // Before a wait line, a text loses its own advice.
      expect(
        Object.values(en.messages).flatMap((text) => [text, text.replace(/\. .*/, '.')]),
      ).toContain(main);
      expect(fields.any()).toBe(false);
    },
  ],
  'a wait is null or a sane number': [
    headers,
    json,
    async (entry, sent, data) => {
      const { waitSeconds, additional } = await resolveIn(entry, answered(429, data, sent));
      expect(waitSeconds === null || (waitSeconds >= 0 && waitSeconds < 1e9)).toBe(true);
      if (waitSeconds) expect(additional.at(-1)).toMatch(/^Try again in [1-9]/);
    },
  ],
};
