import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { checkCatalog, explainErrorMessage } from 'error-message-resolver/debug';
import { ar, de, en, pl } from 'error-message-resolver/locales';
import { describe, expect, test, vi } from 'vitest';
import { answered, useAxios } from '../../support/errors.js';
import { expectLinear, listOf } from '../../support/linear.js';

const { fail } = useAxios();
const CATALOG = {
  en: {
    codes: {
      short: 'Add {missing} to pay.',
      few: 'Only {left} {one:seat is|other:seats are} left.',
      review: ['We are checking your ID.', 'This takes a day.'],
      far: 'We do not deliver there.',
      shut: 'We are shut then.',
    },
    labels: { slot: 'Delivery day', 'lines.*.sku': 'Product', city: 'Town' },
    texts: { not_found: 'No such order.' },
  },
  de: {
    codes: { short: 'Es fehlen {missing}.', far: 'Dorthin liefern wir nicht.' },
    labels: { slot: 'Liefertag' },
  },
  'de-CH': { codes: { far: 'Dorthin liefern wir leider nicht.' } },
  pl: { codes: { few: 'Masz {left} {one:miejsce|few:miejsca|other:miejsc}.' } },
  sl: { codes: { far: 'Tja ne dostavljamo.' }, texts: { gone: 'Tega ni več.' } },
};
const config = ErrorMessageConfig.from({ locales: [de, pl], catalog: CATALOG });
const linesOf = async (status, body, language, given = config) => {
  const { main, additional } = await resolveErrorMessage(await fail({ status, body }), given, {
    language,
  });
  return [main, ...additional];
};
const BLANK = ["can't be blank"];

describe('a code', () => {
  test.each([
    ['de', 'far', 'Dorthin liefern wir nicht.'],
    ['de-AT', 'far', 'Dorthin liefern wir nicht.'],
    ['de-CH', 'far', 'Dorthin liefern wir leider nicht.'],
    ['de-CH', 'shut', 'We are shut then.'],
    ['sl', 'far', 'Tja ne dostavljamo.'],
    ['nb, sl;q=0.9, de;q=0.8', 'far', 'Tja ne dostavljamo.'],
    ['en-GB, de', 'far', 'We do not deliver there.'],
    ['nb', 'far', 'We do not deliver there.'],
  ])('in %s, %s is "%s"', async (language, code, text) => {
    expect(await linesOf(400, { code, message: 'No.' }, language)).toEqual([text]);
  });

  test.each([
    { code: 'short', missing: '€4' },
    { error: 'short', error_properties: { missing: '€4' } },
    { error: { code: 'short', params: { missing: '€4' } }, missing: 'not this' },
    { errors: [{ message: 'No.', extensions: { code: 'short', missing: '€4' } }] },
    { errors: [{ code: 'short', meta: { missing: '\u202E€4' } }] },
  ])('takes its parameter from %j', async (body) => {
    expect(await linesOf(402, body)).toEqual(['Add €4 to pay.']);
  });

  test.each([undefined, null, '', true, { amount: 4 }, 'x'.repeat(101)])(
    'is skipped for the parameter %j',
    async (missing) => {
      expect(await linesOf(402, { code: 'short', missing })).toEqual([
        en.messages.payment_required,
      ]);
    },
  );

  test('never reads a parameter as a template', async () => {
    const missing = '{left} $& $1 {one:a|other:b} #';
    expect(await linesOf(402, { code: 'short', missing, left: 1 })).toEqual([
      `Add ${missing} to pay.`,
    ]);
  });

  test("has the plurals of its entry's language", async () => {
    const mains = (language) =>
      Promise.all(
        [1, 2, 5].map(async (left) => (await linesOf(409, { code: 'few', left }, language))[0]),
      );
    expect(await mains('pl')).toEqual(['Masz 1 miejsce.', 'Masz 2 miejsca.', 'Masz 5 miejsc.']);
    expect(await mains('de')).toEqual([
      'Only 1 seat is left.',
      'Only 2 seats are left.',
      'Only 5 seats are left.',
    ]);
  });

  test('may have several lines', async () => {
    expect(await linesOf(403, { code: 'review' })).toEqual(CATALOG.en.codes.review);
  });

  test.each(['constructor', '__proto__'])('named %s finds nothing', async (code) => {
    expect(await linesOf(410, { code })).toEqual([en.messages.gone]);
  });
});

describe("a field's code", () => {
  const errors = [
    { field: 'name', message: "can't be blank" },
    { field: 'zip', code: 'far', message: 'No delivery.' },
    { field: 'slot', code: 'shut' },
  ];

  test('words that field, and the other fields follow', async () => {
    const message = await resolveErrorMessage(
      await fail({ status: 422, body: { errors } }),
      config,
    );
    expect(message.toJSON()).toMatchObject({
      rule: 'code',
      main: 'Postal code: We do not deliver there.',
      additional: ['Name: Fill in this field.', 'Delivery day: We are shut then.'],
      fields: {
        name: ['Fill in this field.'],
        zip: ['We do not deliver there.'],
        slot: ['We are shut then.'],
      },
    });
  });

  test('may stand as its only message', () => {
    expect(
      resolveErrorMessageSync(answered(422, { errors: { zip: ['far'] } }), config).fields.get(
        'zip',
      ),
    ).toEqual(['We do not deliver there.']);
  });

  test('gets errorData before the catalog, as `main` does, and it is asked once', () => {
    const shut = vi.fn(() => 'Pick another day.');
    const mapped = ErrorMessageConfig.from({ http: { errorData: { far: 'Too far.', shut } } });
    const body = {
      errors: [
        { field: 'from', code: 'shut' },
        { field: 'to', code: 'shut' },
        errors[1],
        { field: 'city', code: 'far' },
      ],
    };
    const { main, fields } = resolveErrorMessageSync(answered(422, body), mapped);
    expect([main, fields.toJSON(), shut.mock.calls.length]).toEqual([
      'Pick another day.',
      {
        from: ['Pick another day.'],
        to: ['Pick another day.'],
        zip: ['Too far.'],
        city: ['Too far.'],
      },
      1,
    ]);
  });

  test('takes linear time on many fields', () => {
    expectLinear(300, (size) => {
      const members = Object.fromEntries(listOf(size, (at) => [`k${at}`, at]));
      const body = {
        errors: [{ fields: listOf(size, (at) => `f${at}`), code: 'short', missing: 1, ...members }],
      };
      return () => resolveErrorMessageSync(answered(422, body), config);
    });
  });
});

test.each([
  ['en', 'slot', 'Delivery day'],
  ['de', 'slot', 'Liefertag'],
  ['en', 'city', 'Town'],
  ['de', 'city', de.labels.city],
  ['de', 'lines.3.sku', 'Product'],
])('in %s, the label of %s is %s', async (language, field, label) => {
  expect((await linesOf(422, { errors: { [field]: BLANK } }, language))[0]).toMatch(
    new RegExp(`^${label}: `),
  );
});

test("a text comes before the translator, and the locale's own before an English entry", async () => {
  const translated = config.extend({}).setTranslator(() => 'Translated.');
  expect(await linesOf(404, '', 'en', translated)).toEqual(['No such order.']);
  expect(await linesOf(404, '', 'de')).toEqual([de.messages.not_found]);
  expect(await linesOf(404, '', 'sl')).toEqual(['No such order.']);
  expect(await linesOf(410, '', 'sl')).toEqual(['Tega ni več.']);
});

test('a text for a rule gets the label, and beats a plain sentence', async () => {
  const own = ErrorMessageConfig.from({
    catalog: { en: { texts: { field_required: 'Tell us your {label}.' } } },
  });
  expect(await linesOf(422, { errors: { iban: ['This field is required.'] } }, 'en', own)).toEqual([
    'Tell us your IBAN.',
  ]);
});

describe('as a function', () => {
  test('is asked for each language in turn, and may be async, fail or echo the key', async () => {
    const onError = vi.fn();
    const catalog = vi.fn(async (section, key, params, language) => {
      if (language === 'zh-TW') throw new Error('not loaded');
      return language === 'en' ? [`${key} ${params.left}`, 'More.'] : `${section}.${key}`;
    });
    const own = ErrorMessageConfig.from({ catalog, onError });
    expect(await linesOf(400, { code: 'few', left: 2 }, 'zh-TW', own)).toEqual(['few 2', 'More.']);
    expect(catalog.mock.calls.map(([, , , language]) => language)).toEqual([
      'zh-TW',
      'zh-Hant',
      'en',
    ]);
    expect(onError.mock.calls[0][0].source).toBe('catalog');
  });

  test('joins with data, by language first', async () => {
    const catalog = (section, key, _, language) =>
      section === 'codes' && language === 'en' && key !== 'shut' && 'Ours.';
    const team = config.extend(ErrorMessageConfig.from({ catalog }));
    expect(await linesOf(400, { code: 'far' }, 'en', team)).toEqual(['Ours.']);
    expect(await linesOf(400, { code: 'far' }, 'de', team)).toEqual(['Dorthin liefern wir nicht.']);
    expect(await team.getCatalog()('codes', 'shut', {}, 'en')).toEqual(['We are shut then.']);
  });
});

test('extend joins by language and key, and changes neither side', () => {
  const team = config.extend(
    ErrorMessageConfig.from({ catalog: { de: { codes: { shut: 'Zu.', far: 'Zu weit.' } } } }),
  );
  expect(team.getCatalog().de).toMatchObject({
    codes: { ...CATALOG.de.codes, shut: 'Zu.', far: 'Zu weit.' },
    labels: CATALOG.de.labels,
  });
  expect(config.getCatalog()).toEqual(CATALOG);
});

test.each([
  ['text', 'catalog must be'],
  [{ codes: {} }, '"codes" in catalog'],
  [{ de: { code: {} } }, '"code" in catalog.de'],
  [{ de: { codes: { a: 5 } } }, 'catalog.de.codes.a'],
  [{ de: { codes: { a: [] } } }, 'catalog.de.codes.a'],
  [{ de: { codes: { a: 'Noch {{n}}.' } } }, 'catalog.de.codes.a'],
  [{ de: { codes: { a: '{n} {one:Tag}' } } }, 'catalog.de.codes.a'],
  [{ de: { labels: { a: ['A'] } } }, 'catalog.de.labels.a'],
  [{ de: { texts: { not_fuond: 'Weg.' } } }, 'catalog.de.texts.not_fuond'],
  [{ de: { texts: { field_minn: 'Zu klein.' } } }, 'catalog.de.texts.field_minn'],
])('%j is a TypeError that names %s', (catalog, place) => {
  const build = () => ErrorMessageConfig.from({ catalog });
  expect(build).toThrow(TypeError);
  expect(build).toThrow(place);
});

test('checkCatalog lists what is missing, unknown or has other placeholders', () => {
  const catalog = {
    en: { codes: { a: 'Add {sum}.', b: 'B.', old: 'Old.' }, texts: { not_fuond: 'X.' } },
    de: { codes: { a: 'Es fehlen {summe}.', c: 'C.' }, labels: { x: 'X' } },
    'de-CH': { codes: { b: 'B.' } },
  };
  expect(
    checkCatalog(catalog, ['a', 'b', 'c']).map((found) => Object.values(found).join(' ')),
  ).toEqual([
    'en codes.old unknown',
    'en codes.c missing',
    'en labels.x missing',
    'en texts.not_fuond unknown',
    'de codes.a params',
    'de codes.b missing',
  ]);
});

test("an explanation shows the catalog's part", async () => {
  const error = answered(422, { errors: [{ field: 'slot', code: 'shut', message: 'No slots.' }] });
  const explanation = await explainErrorMessage(error, config, { language: 'de' });
  expect(explanation.catalog).toEqual(['de.labels.slot', 'en.codes.shut']);
  expect(String(explanation)).toContain(
    `"No slots.": not shown (replaced by the app's text for shut)`,
  );
  expect(String(explanation)).toContain('code: the catalog gave the message');
  expect(String(explanation)).toContain('missingTranslation, shut, codes.shut came in en');
});

test.each(['values', 'variables', 'attributes', 'extra', 'info', 'error_data'])(
  'a placeholder is filled from %s',
  async (holder) => {
    expect(await linesOf(400, { code: 'short', [holder]: { missing: '5 €' } }, 'en')).toEqual([
      'Add 5 € to pay.',
    ]);
  },
);

test('an amount is written in groups, and an id is not', async () => {
  const catalog = { en: { codes: { late: 'Order {orderId} to {zip} costs {paid}.' } } };
  const body = { code: 'late', orderId: 1234567, zip: 90210, paid: 12500 };
  expect(await linesOf(400, body, 'en', ErrorMessageConfig.from({ catalog }))).toEqual([
    'Order 1234567 to 90210 costs 12,500.',
  ]);
});

test('checkCatalog does not let one region stand in for another', () => {
  expect(checkCatalog({ 'pt-BR': { codes: { shut: 'Fechado.' } }, 'pt-PT': {} })).toEqual([
    { language: 'pt-PT', key: 'codes.shut', problem: 'missing' },
  ]);
});

test('a Latin label is isolated in a right-to-left entry', async () => {
  const catalog = { ar: { texts: { field_required: 'أدخل {label} هنا.' } } };
  const arabic = ErrorMessageConfig.from({ catalog, locales: [ar] });
  expect(await linesOf(422, { errors: { shoe_size: BLANK } }, 'ar', arabic)).toEqual([
    'أدخل \u2068Shoe size\u2069 هنا.',
  ]);
});
