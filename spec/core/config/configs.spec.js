import {
  ErrorDataMessageConfig,
  ErrorMessageConfig,
  ErrorPatternMessageConfig,
  ErrorResponse,
  ErrorStatusMessageConfig,
  HttpErrorMessageConfig,
  resolveErrorMessage,
} from 'error-message-resolver';
import { lt } from 'error-message-resolver/locales';
import { describe, expect, test } from 'vitest';
import { answered } from '../../support/errors.js';

const { from } = ErrorMessageConfig;
const mainOf = async (config, status, data) =>
  (await resolveErrorMessage(answered(status, data), config)).main;
const fn = () => 'text';

describe.each([
  [
    HttpErrorMessageConfig,
    {
      Default: 'a',
      Network: fn,
      Timeout: 'b',
      Cancelled: 'c',
      Custom: fn,
      TooManyRequests: fn,
      ErrorData: new ErrorDataMessageConfig(),
      Status: new ErrorStatusMessageConfig(),
      FieldLabels: { a: 'A' },
      ReferenceHeaders: ['x'],
    },
  ],
  [
    ErrorMessageConfig,
    {
      Default: 'a',
      Custom: fn,
      Patterns: new ErrorPatternMessageConfig(),
      Locale: lt,
      Translator: fn,
      OnError: fn,
      OnResolve: fn,
    },
  ],
  [ErrorStatusMessageConfig, { Config: { 404: 'a', '5xx': fn } }],
  [ErrorDataMessageConfig, { Config: { a: 'a' } }],
])('%o', (Config, values) => {
  test.each(Object.entries(values))(
    'set%s chains, has a getter, clears with null and refuses a number',
    (name, value) => {
      const config = new Config();
      expect(config[`get${name}`]()).toBe(null);
      expect(config[`set${name}`](value)).toBe(config);
      expect(config[`get${name}`]()).toEqual(value);
      expect(() => config[`set${name}`](5)).toThrow(TypeError);
      expect(config[`set${name}`](null)[`get${name}`]()).toBe(null);
    },
  );
});

test("Paysera's way of building a config works", async () => {
  const http = new HttpErrorMessageConfig('HTTP default')
    .setStatus(new ErrorStatusMessageConfig().setConfig({ 404: 'Missing' }))
    .setErrorData(
      new ErrorDataMessageConfig().setConfig({
        no_funds: (response) => `Short by ${response.getData().gap}`,
      }),
    );
  const config = new ErrorMessageConfig(http, 'Top default');

  expect(config.getHttpMessageConfig()).toBe(http);
  expect([http.getStatus().getValueByKey(404), http.getStatus().getValueByKey('toString')]).toEqual(
    ['Missing', null],
  );
  expect(await mainOf(config, 404)).toBe('Missing');
  expect(await mainOf(config, undefined, { error: 'no_funds', gap: 3 })).toBe('Short by 3');
  expect(await mainOf(config, undefined, { error_description: 'Internal error' })).toBe(
    'Internal error',
  );
  expect(await mainOf(config, 400)).toBe('HTTP default');
  expect((await resolveErrorMessage(new Error('x'), config)).getPrimary()).toBe('Top default');
});

test('ErrorResponse has lower-case headers, never null', () => {
  const response = new ErrorResponse().setStatus(400).setData({ a: 1 }).setHeaders({ 'X-A': 'b' });
  expect([response.getStatus(), response.getData(), response.getHeaders()]).toEqual([
    400,
    { a: 1 },
    { 'x-a': 'b' },
  ]);
  expect(response.setHeaders(null).getHeaders()).toEqual({});
});

describe('merge', () => {
  test.each([ErrorStatusMessageConfig, ErrorDataMessageConfig])(
    'of %o: the second wins',
    (Config) => {
      const [a, b] = [new Config({ 400: 'a', 401: 'a' }), new Config({ 400: 'b', 402: 'b' })];
      expect(Config.merge(a, b).getConfig()).toEqual({ 400: 'b', 401: 'a', 402: 'b' });
      expect(Config.merge(null, b).getConfig()).toEqual(b.getConfig());
      expect(a.getConfig()).toEqual({ 400: 'a', 401: 'a' });
    },
  );

  test('of HTTP configs: the first wins, and maps join', () => {
    const merged = HttpErrorMessageConfig.merge(
      HttpErrorMessageConfig.from({
        default: 'a',
        custom: fn,
        status: { 400: 'a' },
        errorData: { x: 'a' },
        fieldLabels: { x: 'a' },
      }),
      HttpErrorMessageConfig.from({
        default: 'b',
        custom: 'b',
        network: 'b',
        status: { 400: 'b', 401: 'b' },
        errorData: { x: 'b', y: 'b' },
        fieldLabels: { y: 'b' },
      }),
    );
    expect([merged.getDefault(), merged.getCustom(), merged.getNetwork()]).toEqual(['a', fn, 'b']);
    expect(merged.getStatus().getConfig()).toEqual({ 400: 'a', 401: 'b' });
    expect([merged.getErrorData().getConfig(), merged.getFieldLabels()]).toEqual([
      { x: 'a', y: 'b' },
      { x: 'a', y: 'b' },
    ]);
  });
});

describe('extend', () => {
  test('the override wins, inherits the rest and can clear a key', async () => {
    const team = from({
      http: { default: 'base', status: { 400: 'base 400', 401: 'base 401', 404: 'base 404' } },
    }).extend(from({ http: { status: { 400: 'team 400', 404: null } } }));
    expect(await Promise.all([400, 401, 404].map((status) => mainOf(team, status)))).toEqual([
      'team 400',
      'base 401',
      'base',
    ]);
  });

  test("where the override's function yields nothing or fails, the base's is asked", async () => {
    const only = (status, text) => async (response) => response.getStatus() === status && text;
    const team = from({
      custom: 'base other',
      http: { custom: only(400, 'base custom'), errorData: { a: 'base a' } },
    })
      .extend(
        from({
          custom: () => null,
          http: { custom: only(401, 'team custom'), errorData: { a: () => JSON.parse('{') } },
        }),
      )
      .extend(from({ http: { custom: only(402, 'page custom') } }));

    expect(
      await Promise.all([400, 401, 402, 404].map((status) => mainOf(team, status, { error: 'a' }))),
    ).toEqual(['base custom', 'team custom', 'page custom', 'base a']);
    expect((await resolveErrorMessage('x', team)).main).toBe('base other');
    expect(await team.getHttpMessageConfig().getCustom()(new ErrorResponse().setStatus(400))).toBe(
      'base custom',
    );
  });

  test("a base's string keeps its wait line under a function that yields nothing", async () => {
    const team = from({ http: { tooManyRequests: 'Slow.' } }).extend(
      from({ http: { tooManyRequests: () => null } }),
    );
    expect(
      (await resolveErrorMessage(answered(429, '', { 'retry-after': '5' }), team)).additional,
    ).toEqual(['Try again in 5 seconds.']);
  });

  test('the result shares nothing that a setter or a getter could change', () => {
    const build = () =>
      from({
        clients: [fn],
        patterns: [{ name: 'a', condition: 'a', message: 'A' }],
        http: { status: { 400: 'a' }, errorData: { a: 'a' }, fieldLabels: { a: 'A' } },
      });
    const full = build();
    for (const result of [
      full.extend(new ErrorMessageConfig()),
      new ErrorMessageConfig().extend(full),
    ]) {
      const http = result
        .setDefault('x')
        .addClient(fn)
        .addBodyReader(fn)
        .getHttpMessageConfig()
        .setNetwork('x');
      http.getStatus().getConfig()[401] = 'x';
      http.getErrorData().setConfig({ b: 'x' });
      http.getFieldLabels().b = 'x';
      result.getPatterns().addParser('p', fn).addCase({ name: 'b', condition: 'b', message: 'x' });
    }
    expect(full).toEqual(build());
  });
});

test.each([
  [{ defualt: 'x' }, 'defualt'],
  [{ http: { netwrok: 'x' } }, 'netwrok'],
  [JSON.parse('{"__proto__":{}}'), '__proto__'],
  [{ http: [] }, 'http'],
  [{ http: { network: 5 } }, 'network'],
  [{ http: { status: { 4004: 'x' } } }, '4004'],
  [{ http: { status: { '3xx': 'x' } } }, '3xx'],
  [{ http: { status: { 404: {} } } }, 'status.404'],
  [{ http: { status: new Map() } }, 'ErrorStatusMessageConfig'],
  [{ http: { errorData: { a: true } } }, 'errorData.a'],
  [{ http: { serverText: 'always' } }, 'serverText'],
  [{ http: { fieldLabels: { a: 1 } } }, 'fieldLabels.a'],
  [{ locale: 'lt' }, 'locale'],
  [null, 'the config'],
])('from(%j) names the mistake', (data, name) => {
  expect(() => from(data)).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(name) }),
  );
});

test('a config of the wrong class is refused', () => {
  expect(() => new HttpErrorMessageConfig().setStatus(new ErrorDataMessageConfig())).toThrow(
    'ErrorStatusMessageConfig',
  );
  expect(() => new ErrorMessageConfig().extend(new HttpErrorMessageConfig())).toThrow(
    'ErrorMessageConfig',
  );
  expect(() => new ErrorMessageConfig('text')).toThrow('HttpErrorMessageConfig');
});
