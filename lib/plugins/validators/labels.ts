import { entryOf, type Locale } from '../../core/localize/locale.js';
import { commonFieldNamed, type LabelKey } from '../../core/support/common-fields.js';
import { nameOfField } from '../../core/support/field-path.js';
import { ownValue } from '../../core/support/values.js';

/** Parents whose `name` is no person's. */
const THINGS =
  /(?:product|item|company|organi[sz]ation|project|team|group|category)s?(?:\.\d+)?\.name$/i;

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
  const exact = THINGS.test(field) ? 'name_of_a_thing' : common;
  return entryOf(labels, exact) ?? entryOf(labels, broader);
}
