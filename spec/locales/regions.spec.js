import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import * as core from 'error-message-resolver/core';
import * as locales from 'error-message-resolver/locales';
import { describe, expect, test, vi } from 'vitest';
import { answered } from '../support/errors.js';

const { ar, de, es, es419, he, ja, ko, nl, pl, pt, ptPT, ru, tr, zh } = locales;
const failing = (field, text) => answered(422, { errors: { [field]: [text] } });
const lineFor = (field, text, data, options) =>
  resolveErrorMessageSync(failing(field, text), ErrorMessageConfig.from(data), options).main;

describe('numbers, dates and sizes', () => {
  test.each([
    ['es-MX', 'must be <= 25000.5', '25,000.5'],
    ['es-AR', 'must be <= 25000.5', '25.000,5'],
    ['ES_us', 'must be <= 0.125', '0.125'],
    ['es-419', 'must be <= 25000', '25,000'],
    ['de-CH', 'must be >= 0.125', '0.125'],
    ['de-CH-x', 'must be >= 0.125', '0.125'],
    ['de-AT', 'must be after 2027-01-05', '5. Jänner 2027'],
    ['en-GB', 'must be after 2027-03-01', '1 March 2027'],
    ['en-GB-u-ca-buddhist-nu-thai', 'must be after 2027-03-01', '1 March 2027'],
    ['en-IN', 'must be <= 2500000', '25,00,000'],
    ['es-MX', 'must not be greater than 1536 kilobytes', '1.5 MB'],
    ['ar-EG', 'must be <= 25000', '25,000'],
    // English stands in for these, so their regions do not count.
    ['it-IT', 'must be <= 25000', '25,000'],
    ['it-IT', 'must be after 2027-03-01', 'March 1, 2027'],
  ])('for %s, "%s" has %s', (language, text, part) => {
    expect(lineFor('thing', text, { locales: [ar, de, es], language })).toContain(part);
  });

  test.each([['en-GB'], ['en-GB,en;q=0.9'], [['en-GB', 'de']]])(
    '%j needs no config',
    (language) => {
      const error = failing('thing', 'must be after 2027-03-01');
      expect(resolveErrorMessageSync(error, { language }).main).toContain('1 March 2027');
    },
  );

  test("a tag with no region leaves the locale's", () => {
    expect(lineFor('thing', 'must be <= 25000', { locales: [es419], language: 'es' })).toContain(
      '25,000',
    );
  });

  test("a catalog's numbers follow the region too, unless its entry is in another language", () => {
    const catalog = {
      es: { codes: { cap: 'Hasta {max}.' }, texts: { field_after: 'Tras el {date}.' } },
      en: { codes: { cap: 'Up to {max}.' }, texts: { field_after: 'After {date}.' } },
    };
    const config = ErrorMessageConfig.from({ catalog });
    const error = answered(409, { code: 'cap', max: 25_000 });
    expect(
      ['es-MX', 'es-ES', 'de-DE'].map(
        (language) => resolveErrorMessageSync(error, config, { language }).main,
      ),
    ).toEqual(['Hasta 25,000.', 'Hasta 25.000.', 'Up to 25,000.']);
    expect(lineFor('thing', 'must be after 2027-03-01', { catalog, language: 'en-GB' })).toBe(
      'Thing: After 1 March 2027.',
    );
  });

  test("formatters are not kept for every visitor's region", () => {
    const made = vi.spyOn(Intl, 'NumberFormat');
    const visit = (language) => lineFor('thing', 'must be <= 25000', { language });
    visit('en-NZ');
    made.mockClear();
    visit('en-NZ-x-another');
    expect(made).not.toHaveBeenCalled();
    for (let region = 100; region < 300; region++) visit(`en-${region}`);
    made.mockClear();
    visit('en-NZ');
    expect(made).toHaveBeenCalledOnce();
    made.mockRestore();
  });
});

describe('labels', () => {
  test.each([
    [ru, 'gender', 'Это поле обязательно.', 'Пол: Это поле обязательно.'],
    [ru, 'gender', 'Укажите пол.', 'Укажите пол.'],
    [de, 'first_name', 'Nennen Sie Ihren Vornamen.', 'Nennen Sie Ihren Vornamen.'],
    [de, 'subject', 'Die betreffende Angabe fehlt.', 'Betreff: Die betreffende Angabe fehlt.'],
    [de, 'size', 'Der Wert muss größer sein.', 'Größe: Der Wert muss größer sein.'],
    [ko, 'last_name', '다시 작성해 주세요.', '성: 다시 작성해 주세요.'],
    [ko, 'password', '비밀번호가 틀렸습니다.', '비밀번호가 틀렸습니다.'],
    [ja, 'first_name', '署名が必要です。', '名：署名が必要です。'],
    [de, 'shipping.addressLine2', 'is required', 'Adresszeile 2: Füllen Sie dieses Feld aus.'],
    [de, 'address_line_1', 'is required', 'Adresszeile 1: Füllen Sie dieses Feld aus.'],
    [de, 'otpCode', 'is required', 'Einmalcode: Füllen Sie dieses Feld aus.'],
    [pl, 'customer.name', 'is required', 'Imię i nazwisko: Wypełnij to pole.'],
    [pl, 'product.name', 'is required', 'Nazwa: Wypełnij to pole.'],
    [zh, 'guests.0.name', 'is required', '姓名：请填写此项。'],
    [de, 'customer.name', 'is required', 'Name: Füllen Sie dieses Feld aus.'],
    [null, 'name', 'must be a valid email', 'Name: Enter an email address, like name@example.com.'],
    [null, 'email', 'must be a valid email', 'Enter an email address, like name@example.com.'],
    [null, 'number', 'must be > 0', 'Number: Enter a number greater than 0.'],
  ])('$0.code, $1: "$2" reads "$3"', (locale, field, text, line) => {
    expect(lineFor(field, text, { locale })).toBe(line);
  });

  test("the app's label is kept where the text has only the field's name", () => {
    const http = { fieldLabels: { date: 'Delivery day' } };
    expect(lineFor('date', 'must be a valid date', { http })).toBe(
      'Delivery day: Enter a real date.',
    );
  });

  test("a locale's own text with the label in it gets no second one", () => {
    const locale = { ...de, messages: { ...de.messages, field_required: '{label} fehlt.' } };
    expect(lineFor('city', 'is required', { locale })).toBe(`${de.labels.city} fehlt.`);
  });

  test("the core keeps a label that is also its text's word for a field", () => {
    const error = answered(422, { errors: { items: ['SQLSTATE[23000]: error'] } });
    expect(core.resolveErrorMessageSync(error, { locale: ja }).main).toBe(
      `項目：${ja.messages.field_invalid}`,
    );
  });
});

describe('rules', () => {
  test.each([
    ['terms', 'Terms: Accept this to continue.'],
    ['payment_terms', 'Payment terms: Fill in this field.'],
    ['photo', 'Photo: Choose a file.'],
    ['photo_url', 'Photo URL: Fill in this field.'],
    ['document', 'Document: Fill in this field.'],
  ])('a required %s reads "%s"', (field, line) => {
    expect(lineFor(field, 'is required', {})).toBe(line);
  });

  test("an app's text for a required field still covers a file and the terms", () => {
    const catalog = {
      en: { texts: { field_required: 'We need this.', field_accepted: 'Tick it.' } },
    };
    expect(['photo', 'terms'].map((field) => lineFor(field, 'is required', { catalog }))).toEqual([
      'Photo: We need this.',
      'Terms: We need this.',
    ]);
  });

  test.each([
    ['Joi', '"nick" must only contain alpha-numeric characters', 'latin_alphanumeric'],
    ['class-validator', 'nick must contain only letters and numbers', 'latin_alphanumeric'],
    ['a code', 'string.alphanum', 'latin_alphanumeric'],
    ['Laravel', 'The nick field must only contain letters and numbers.', 'field_alphanumeric'],
    ["Laravel's code", 'validation.alpha_num', 'field_alphanumeric'],
  ])('only a rule that takes no other letters asks for Latin ones: %s', (_, text, key) => {
    expect(lineFor('nick', text, { locale: ru })).toBe(`Nick: ${ru.messages[key]}`);
  });
});

describe('grammar', () => {
  test.each([
    [de, 'username', 'is reserved', 'Benutzername: is reserved'],
    [de, 'shoe_size', 'is sold out', 'Shoe size is sold out.'],
    [de, 'email', 'ist bereits vergeben', 'E-Mail: ist bereits vergeben'],
    [de, 'email', 'bitte anders wählen', 'E-Mail: Bitte anders wählen'],
    [nl, 'name', 'is al in gebruik', 'Naam: is al in gebruik'],
    [ja, 'email', 'はすでに存在します', 'メールアドレスはすでに存在します'],
    [ja, 'name', 'を入力してください', '名前を入力してください'],
    [ja, 'name', 'はじめに登録してください', '名前：はじめに登録してください'],
    [ko, 'name', '은(는) 이미 존재합니다', '이름은(는) 이미 존재합니다'],
    [ko, 'name', '이 값은 쓸 수 없습니다.', '이름: 이 값은 쓸 수 없습니다.'],
    [tr, 'email', 'izin verilmeyen bir adres', 'E-posta: İzin verilmeyen bir adres'],
    [tr, 'email', 'invalid for this shop', 'E-posta: Invalid for this shop'],
    [de, 'first_name', 'The first_name is banned.', 'Vorname: The first name is banned.'],
    [de, 'first_name', 'Das Feld first_name fehlt.', 'Das Feld Vorname fehlt.'],
    [de, 'name', '"name" has to be unique here', 'Name has to be unique here'],
    [nl, 'first_name', 'Het veld first_name is leeg.', 'Het veld Voornaam is leeg.'],
  ])('$0.code, $1: "$2" reads "$3"', (locale, field, text, line) => {
    expect(lineFor(field, text, { locale })).toBe(line);
  });

  test.each([
    ['de', 'Konto: is reserved'],
    ['en-GB', 'Account is reserved.'],
    ['fi', 'Account is reserved.'],
  ])("a catalog's label for %s joins a fragment only if it is English", (language, line) => {
    const catalog = { de: { labels: { user: 'Konto' } }, en: { labels: { user: 'Account' } } };
    expect(lineFor('user', 'is reserved', { catalog, language })).toBe(line);
  });

  test("an English app's label joins a fragment for a visitor of any language", () => {
    const data = { http: { fieldLabels: { user: 'Account' } }, language: 'fi' };
    expect(lineFor('user', 'is reserved', data)).toBe('Account is reserved.');
  });
});

describe('right-to-left text', () => {
  test.each([
    ['email', 'Ask your manager.', 'אימייל: \u2068Ask your manager.\u2069'],
    ['email', 'Спросите менеджера.', 'אימייל: \u2068Спросите менеджера.\u2069'],
    ['email', 'Gmail אינו נתמך.', 'אימייל: Gmail אינו נתמך.'],
    ['shoe_size', 'is sold out', '\u2068Shoe size is sold out.\u2069'],
    [
      'file',
      'must be a file of type: png, pdf',
      'יש לבחור קובץ מסוג \u2068PNG\u2069 או \u2068PDF\u2069.',
    ],
    ['age', 'must be >= -5', 'גיל: יש להזין \u200e-5 או יותר.'],
  ])('%s: "%s"', (field, text, line) => {
    expect(lineFor(field, text, { locale: he })).toBe(line);
  });

  test('fields has the text as it came', () => {
    const { fields } = resolveErrorMessageSync(failing('email', 'Ask first.'), { locale: ar });
    expect(fields.get('email')).toEqual(['Ask first.']);
  });
});

test.each([
  [es419, /Introduce|[Aa]ñade|\b[Hh](?:a|as|emos) \w+(?:ado|ido)\b/],
  [ptPT, /senha|arquivo|usuário|você|solicitação|informe |confira|\bCEP\b/i],
])("$0.code has none of its base locale's regional words", (locale, words) => {
  const textsOf = ({ messages, labels }) => Object.values({ ...messages, ...labels });
  expect(textsOf(locale).filter((text) => words.test(text))).toEqual([]);
  expect(textsOf(locale === ptPT ? pt : es).join()).toMatch(words);
});
