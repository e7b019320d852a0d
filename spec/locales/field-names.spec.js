import * as locales from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { toLines } from '../../lib/core/localize/lines.ts';
import { localizeText } from '../../lib/core/localize/localize-text.ts';
import { runSync } from '../../lib/core/support/task.ts';
import { validators } from '../../lib/plugins/validators/index.ts';

const { en } = locales;
const FIELDS = Object.keys(en.labels).filter((key) => !key.startsWith('name_of'));
const RULES = Object.keys(en.messages).filter((key) =>
  /^(?:field|text|number|digits|date|file|latin|differs)_/.test(key),
);

function paramsOf(key) {
  const template = en.messages[key];
  if (template.includes('{types}')) return { types: ['PNG', 'PDF'] };
  // The other field's label must not pass for the line's own.
  if (template.includes('{other}')) return { otherField: 'current_password' };
  return template.includes('{date}') ? { date: '2027-03-01' } : { limit: 2, min: 2, max: 5 };
}

/** No server's text reaches every rule on every field, so the rule is handed over as it is read. */
function* lineOf(field, key, locale) {
  const { wording, writer } = validators.parts;
  const language = { locale, wording, writer };
  const verdict = { is: 'hidden', rule: { key, params: paramsOf(key) } };
  const text = yield* localizeText({ issue: { field }, verdict }, language);
  return (yield* toLines([text], language))[0];
}

// The only texts that may stand with no label before them, if they hold it.
const NAMED_BY = {
  email: /^field_email$/,
  phone: /^field_phone$/,
  card_number: /^field_card$/,
  password: /^field_weak$/,
  time: /^field_time$/,
  date: /^date_|^field_(?:\w*date|past|future|after|before)$/,
  file: /^file_|^field_file/,
  items: /_items$/,
};

test.each(Object.values(locales))(
  'in $code, the line for each label and rule names its field',
  (locale) => {
    expect(FIELDS.length * RULES.length).toBeGreaterThan(5000);
    const unnamed = [];
    for (const field of FIELDS) {
      const label = locale.labels[field];
      const heading = locale.messages.labelled.replace('{label}', label).replace('{text}', '');
      for (const rule of RULES) {
        const { text, key } = runSync(lineOf(field, rule, locale));
        const isNamed =
          text.replace(/[\u2068\u2069]/g, '').startsWith(heading) ||
          (NAMED_BY[field]?.test(key) && text.toLowerCase().includes(label.toLowerCase()));
        if (!isNamed) unnamed.push(`${field}: ${text}`);
      }
    }
    expect(unnamed).toEqual([]);
  },
  30_000,
);
