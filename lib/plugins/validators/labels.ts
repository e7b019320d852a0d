import type { Label } from '../../core/localize/language.js';
import { entryOf, type Locale } from '../../core/localize/locale.js';
import type { BuiltInKey } from '../../core/message/text-keys.js';
import { commonFieldNamed, type LabelKey } from '../../core/support/common-fields.js';
import { nameOfField } from '../../core/support/field-path.js';
import { mentions, toWords } from '../../core/support/text.js';
import { ownValue } from '../../core/support/values.js';

/** Parents whose `name` is no person's. */
const THINGS =
  /(?:product|item|company|organi[sz]ation|project|team|group|category)s?(?:\.\d+)?\.name$/i;

/** Parents whose `name` is a person's. */
const PEOPLE = /(?:customer|user|contact|person|guest|member|author)s?(?:\.\d+)?\.name$/i;

const BROADER_LABELS: Partial<Record<LabelKey, LabelKey>> = {
  full_name: 'name',
  new_password: 'password',
};

/** The locale's name for a field, also under another spelling: `zip` finds `postal_code`. */
export function labelInAnySpelling(
  field: string,
  locale: Locale,
  name = nameOfField(field),
): string | undefined {
  const { labels } = locale;
  const common = commonFieldNamed(name);
  if (!common) {
    // A user chooses a product, and never sees its id.
    if (name.endsWith(' id')) return labelInAnySpelling(field, locale, name.slice(0, -3));
    return ownValue(labels as Record<string, string>, name.replace(/ /g, '_'));
  }
  // An app's older locale has one label for each kind of name or password.
  const broader = BROADER_LABELS[common] ?? common;
  let exact = common;
  if (THINGS.test(field)) exact = 'name_of_a_thing';
  if (PEOPLE.test(field)) exact = 'name_of_a_person';
  return entryOf(labels, exact) ?? entryOf(labels, broader);
}

/** Finds a field's row in a table, by any spelling of its name. */
const rowFor = <Row>(table: Record<string, Row>, name = ''): Row | undefined =>
  ownValue(table, commonFieldNamed(name) ?? name);

/** The fields that a built-in text can name, with the keys of those texts. */
const KEYS_ABOUT = {
  email: /email/,
  phone: /phone/,
  card: /card/,
  card_number: /card/,
  password: /weak/,
  date: /date|past|future|after|before/,
  time: /time/,
  file: /file/,
  items: /items/,
};

/** Does a built-in text name this field? In any other text, a word that equals the label is chance. */
export const isAboutField = (key: string, text: string, label: Label | undefined): boolean =>
  !!label && !!rowFor(KEYS_ABOUT, label.name)?.test(key) && mentions(text, toWords(label.text));

/** Nobody fills in a box to tick or an upload. */
const WHEN_REQUIRED: Record<string, BuiltInKey> = {
  terms: 'field_accepted',
  file: 'file_required',
  photo: 'file_required',
  avatar: 'file_required',
  attachment: 'file_required',
};

/** The key of a text that suits a required field better than "Fill in this field." */
export const textForRequired = (name: string | undefined): BuiltInKey | undefined =>
  rowFor(WHEN_REQUIRED, name);
