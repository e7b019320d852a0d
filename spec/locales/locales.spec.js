import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import * as locales from 'error-message-resolver/locales';
import { expect, test, vi } from 'vitest';
import { localeText } from '../../lib/core/localize/built-in-text.ts';
import { pluralOf } from '../../lib/core/localize/format.ts';
import { answered } from '../support/errors.js';
import { GRAMMAR as MORE_GRAMMAR } from './grammar.js';

const waitLine = (seconds, locale) =>
  resolveErrorMessageSync(answered(429, '', { 'retry-after': `${seconds}` }), null, { locale })
    .additional[0];

// The line, then the unit after 1, 2, 5 and 21 for seconds, minutes, hours and days. A short list
// repeats its last form. These forms are model-written.
const GRAMMAR = {
  en: ['Try again in # _.', 'second seconds', 'minute minutes', 'hour hours', 'day days'],
  de: [
    'Versuchen Sie es in # _ erneut.',
    'Sekunde Sekunden',
    'Minute Minuten',
    'Stunde Stunden',
    'Tag Tagen',
  ],
  es: [
    'Inténtalo de nuevo dentro de # _.',
    'segundo segundos',
    'minuto minutos',
    'hora horas',
    'día días',
  ],
  fr: ['Réessayez dans # _.', 'seconde secondes', 'minute minutes', 'heure heures', 'jour jours'],
  it: ['Riprova tra # _.', 'secondo secondi', 'minuto minuti', 'ora ore', 'giorno giorni'],
  pt: ['Tente novamente em # _.', 'segundo segundos', 'minuto minutos', 'hora horas', 'dia dias'],
  pl: [
    'Spróbuj ponownie za # _.',
    'sekundę sekundy sekund',
    'minutę minuty minut',
    'godzinę godziny godzin',
    'dzień dni',
  ],
  lt: [
    'Bandykite dar kartą po # _.',
    'sekundės sekundžių sekundžių sekundės',
    'minutės minučių minučių minutės',
    'valandos valandų valandų valandos',
    'dienos dienų dienų dienos',
  ],
  ru: [
    'Повторите попытку через # _.',
    'секунду секунды секунд секунду',
    'минуту минуты минут минуту',
    'час часа часов час',
    'день дня дней день',
  ],
  uk: [
    'Спробуйте ще раз через # _.',
    'секунду секунди секунд секунду',
    'хвилину хвилини хвилин хвилину',
    'годину години годин годину',
    'день дні днів день',
  ],
  zh: ['请在 # _后重试。', '秒', '分钟', '小时', '天'],
  ja: ['#_後にもう一度お試しください。', '秒', '分', '時間', '日'],
};

test.each(Object.keys(GRAMMAR))('%s words each wait grammatically', (code) => {
  const locale = locales[code];
  const [line, ...units] = GRAMMAR[code];
  for (const [unit, size] of [1, 60, 3600, 86_400].entries()) {
    const forms = units[unit].split(' ');
    for (const [at, count] of [1, 2, 5, 21].entries()) {
      expect(waitLine(count * size, locale)).toBe(
        line.replace('#', count).replace('_', forms[at] ?? forms.at(-1)),
      );
    }
  }
});

test.each(Object.entries(locales))(
  '%s is whole, and has a path of its own',
  async (name, locale) => {
    // `#` in a plural form stands for the number.
    const parameters = ({ messages }) =>
      Object.fromEntries(
        Object.entries(messages).map(([key, text]) => [
          key,
          new Set(text.replace(/\{(?:limit|count)\}|#/g, '{number}').match(/\{\w+\}/g)),
        ]),
      );
    expect(parameters(locale)).toEqual(parameters(locales.en));
    // Only a language whose word for a name does not suit a person has `name_of_a_person`.
    const labelKeys = ({ labels }) =>
      Object.keys(labels)
        .filter((key) => key !== 'name_of_a_person')
        .sort();
    expect(labelKeys(locale)).toEqual(labelKeys(locales.en));
    expect((await import(`../../lib/locales/${locale.code}.ts`))[name]).toBe(locale);
  },
);

test.each(Object.values(locales).filter(({ messages }) => JSON.stringify(messages).includes('|')))(
  '$code knows its plurals without Intl',
  ({ code, plurals }) => {
    const counts = Array.from({ length: 1001 }, (_, count) => count);
    const rules = new Intl.PluralRules(code);
    expect(counts.map((count) => pluralOf(count, { code: 'no such tag', plurals }))).toEqual(
      counts.map((count) => rules.select(count)),
    );
  },
);

test('a locale is plain data, which a server can hand to a page', () => {
  expect(JSON.parse(JSON.stringify(locales))).toEqual({ ...locales });
});

test.each([
  [0.2, '1 second'],
  [59.5, '1 minute'],
  [61, '2 minutes'],
  [3599, '1 hour'],
  [3601, '61 minutes'],
  [5400, '2 hours'],
  [86_401, '25 hours'],
  [86_399, '1 day'],
  [129_600, '36 hours'],
  [172_801, '49 hours'],
  [800_000, '10 days'],
])('%d seconds round up to %s', (seconds, text) => {
  expect(waitLine(seconds)).toBe(`Try again in ${text}.`);
});

test('the option beats the config, and a wrong one goes to onError', () => {
  const onError = vi.fn();
  const config = ErrorMessageConfig.from({ locale: locales.de, onError });
  expect(resolveErrorMessageSync(1, config, { locale: locales.ja }).main).toBe(
    locales.ja.messages.unknown,
  );
  expect(resolveErrorMessageSync(1, config, { locale: 'ja' }).main).toBe(
    locales.de.messages.unknown,
  );
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ type: 'option', source: 'locale' })],
  ]);
});

test('the translator is asked first for built-in texts alone, and may be async or fail', async () => {
  const translator = vi.fn(async (key, params) =>
    key === 'wait' ? JSON.parse('{') : `${key} ${params.correlationId}`,
  );
  const config = ErrorMessageConfig.from({
    translator,
    locale: locales.de,
    http: { serverText: () => true },
  });
  const message = await resolveErrorMessage(
    answered(
      403,
      { message: 'Not for {correlationId} you.' },
      { 'retry-after': '5', 'x-request-id': 'r' },
    ),
    config,
  );

  expect([message.main, ...message.additional]).toEqual([
    'Not for {correlationId} you.',
    'Versuchen Sie es in 5 Sekunden erneut.',
    'error_code r',
  ]);
  expect(translator.mock.calls).toEqual([
    ['wait', { when: 'in 5 Sekunden', seconds: 5 }, locales.de],
    ['error_code', { correlationId: 'r' }, locales.de],
  ]);
});

const fieldText = (text, locale) =>
  resolveErrorMessageSync(answered(422, { errors: { thing: [text] } }), null, {
    locale,
  }).fields.getFirst('thing');

// The noun after 1, 2, 5 and 21, for at least so many characters and at most so many items.
// These forms are model-written.
const NOUNS = {
  en: ['character characters', 'item items'],
  de: ['Zeichen', 'Eintrag Einträge'],
  es: ['carácter caracteres', 'elemento elementos'],
  fr: ['caractère caractères', 'élément éléments'],
  it: ['carattere caratteri', 'elemento elementi'],
  pt: ['caractere caracteres', 'item itens'],
  pl: ['znak znaki znaków', 'element elementy elementów'],
  lt: ['simbolį simbolius simbolius simbolį', 'elementą elementus elementus elementą'],
  ru: ['символа символов символов символа', 'элемента элементов элементов элемента'],
  uk: ['символ символи символів символ', 'елемент елементи елементів елемент'],
  zh: ['个字符', '项'],
  ja: ['文字以上で入力してください', '件以内にしてください'],
};

test.each(Object.keys(NOUNS))('%s makes nouns agree with their limits', (code) => {
  const locale = locales[code];
  const keys = ['field_min_length', 'field_max_items'];
  for (const [kind, key] of keys.entries()) {
    const forms = NOUNS[code][kind].split(' ');
    for (const [at, count] of [1, 2, 5, 21].entries()) {
      expect(localeText(locale, key, { limit: count })).toMatch(
        new RegExp(`(?:^|\\D)${count} ?${forms[at] ?? forms.at(-1)}(?:[.。]|以)`),
      );
    }
  }
});

test('a fraction is written as the language writes it', () => {
  expect(fieldText('must be > 0.005', locales.de)).toBe(
    'Geben Sie eine Zahl größer als 0,005 ein.',
  );
});

test.each(Object.entries(locales).filter(([code]) => code !== 'en'))(
  '%s names each common field',
  (_, locale) => {
    const errors = { 'user.FirstName': ['is required'], zip_code: ['is required'] };
    const { main, additional } = resolveErrorMessageSync(answered(422, { errors }), null, {
      locale,
    });
    expect([main, ...additional]).toEqual(
      ['first_name', 'postal_code'].map((name) =>
        locale.messages.labelled
          .replace('{label}', locale.labels[name])
          .replace('{text}', locale.messages.field_required),
      ),
    );
  },
);

test.each(Object.entries(locales))('%s leaves the advice to the wait line', (_, locale) => {
  for (const status of [200, 400, 408, 423, 429, 500, 503]) {
    const mainWith = (headers) =>
      resolveErrorMessageSync(answered(status, '', headers), null, { locale }).main;
    const [first, ...others] = mainWith({ 'retry-after': '60' }).match(/.*?[.。।]/g);
    expect(first).toBe(/^.*?[.。।]/.exec(mainWith({}))[0]);
    // A 500 keeps a second sentence, which names support.
    expect(others).toHaveLength(status === 500 ? 1 : 0);
    expect(mainWith({ 'retry-after': '60' })).not.toBe(mainWith({}));
  }
});

test.each([
  ['alone', {}],
  ['spread over English', locales.en.messages],
])("an app's own locale from before the optional keys keeps its language, %s", (_, base) => {
  const messages = {
    ...base,
    invalid_parameters: 'Kontrollera.',
    timeout: 'För långsamt.',
    forbidden: 'Nej.',
  };
  const locale = { code: 'sv', messages };
  const mainOf = (error) => resolveErrorMessageSync(error, null, { locale, isWrite: true }).main;

  expect(fieldText("can't be blank", locale)).toBe("can't be blank");
  expect(fieldText('Invalid email: Received "tulip"', locale)).toBe('Kontrollera.');
  expect(mainOf(new DOMException('', 'TimeoutError'))).toBe('För långsamt.');
  expect(mainOf(answered(403, 'Bad CSRF token'))).toBe('Nej.');
});

test('an English locale with its own timeout text still warns of an unconfirmed write', () => {
  const { messages } = locales.en;
  const locale = { code: 'en-GB', messages: { ...messages, timeout: 'Too slow. Try again.' } };
  const error = new DOMException('', 'TimeoutError');
  expect(resolveErrorMessageSync(error, { locale, isWrite: true }).main).toBe(messages.unconfirmed);
});

test.each([
  [(key) => key, locales.en.messages.not_found],
  [(key) => `errors.${key}`, locales.en.messages.not_found],
  [(key) => `[missing] ${key}`, locales.en.messages.not_found],
  [() => 'Not found', 'Not found'],
])("a translator's answer that ends with the key counts as none (%#)", (translator, main) => {
  expect(resolveErrorMessageSync(answered(404), ErrorMessageConfig.from({ translator })).main).toBe(
    main,
  );
});

test('a text may end with the word that its key is', () => {
  const config = ErrorMessageConfig.from({
    translator: (key) => key === 'timeout' && 'Server timeout',
  });
  expect(resolveErrorMessageSync(answered(408), config).main).toBe('Server timeout');
});

test('a locale that replaces a full text alone keeps it beside a wait', () => {
  const messages = { ...locales.de.messages, unavailable: 'Wir machen Pause.' };
  const error = answered(503, '', { 'retry-after': '60' });
  expect(resolveErrorMessageSync(error, { locale: { ...locales.de, messages } }).main).toBe(
    'Wir machen Pause.',
  );
});

test('a locale that is spread over English mixes no languages in one line', () => {
  const spread = (messages) => ({ code: 'sv', messages: { ...locales.en.messages, ...messages } });
  expect(waitLine(120, spread({}))).toBe('Try again in 2 minutes.');
  expect(waitLine(120, spread({ wait: 'Försök igen {when}.' }))).toBe('Försök igen om 2 minuter.');
  expect(fieldText('must be >= 1', spread({}))).toBe('Enter 1 or more.');
});

test('an older text is followed by the warning of an unconfirmed write', () => {
  const locale = { code: 'sv', messages: { timeout: 'För långsamt.' } };
  const { main, additional } = resolveErrorMessageSync(new DOMException('', 'TimeoutError'), {
    locale,
    isWrite: true,
  });
  expect([main, ...additional]).toEqual(['För långsamt.', locales.en.messages.unconfirmed]);
});

test('a translator with one text for every key does not erase the parts of a line', () => {
  const config = ErrorMessageConfig.from({ translator: () => 'Oops.' });
  expect(
    resolveErrorMessageSync(answered(422, { errors: { day: ['We are shut.'] } }), config).main,
  ).toBe('Day: We are shut.');
});

test.each(Object.entries(MORE_GRAMMAR))(
  '%s is grammatical for 1, 2, 5, 11 and 21',
  (code, forms) => {
    const locale = locales[code.replace('-', '')];
    const counts = [1, 2, 5, 11, 21];
    expect({
      minutes: counts.map((count) => waitLine(count * 60, locale)),
      characters: counts.map((count) => fieldText(`must be at most ${count} characters`, locale)),
    }).toEqual(forms);
  },
);
