import type { AppSlots, SlotName } from '../../choose/app-slots.js';
import type { Issue } from '../../read/body/body.js';
import { ask, type Task } from '../../support/task.js';
import { isIndex } from '../../support/text.js';
import { ownValue } from '../../support/values.js';
import { isEnglish, ownTemplate } from '../../word/built-in-text.js';
import { labelInLocale } from '../../word/labels.js';
import type { AppWords } from '../../word/language.js';
import type { BuiltInKey, MessageParams } from '../../word/locale.js';
import type { Wanted } from '../catalog/applied-catalog.js';
import type { Customization } from './customization.js';

/** Translation libraries answer `errors.wait` for a key that they lack. "Please wait" is a text. */
const isKeyItself = (text: string, key: string): boolean =>
  text.endsWith(key) && (key.includes('_') || !/[^:] $/.test(text.slice(0, -key.length)));

/** A translator with one text for all the keys that it lacks must not erase the parts of a line. */
const keepsParts = (text: string, { text: message, last }: MessageParams): boolean =>
  text.includes(message ?? last ?? '');

/** `items.0.qty` is looked up as itself, `items.*.qty`, `items.qty` and `qty`. */
function pathsFor(field: string): string[] {
  const parts = field.split('.');
  const names = parts.filter((part) => !isIndex(part));
  const wildcard = parts.map((part) => (isIndex(part) ? '*' : part));
  return [...new Set([field, wildcard.join('.'), names.join('.'), names.pop() ?? field])];
}

/** Gives the wording stage the app's catalog, translator, labels and messages by code. */
export class Words implements AppWords {
  constructor(
    private readonly config: Customization,
    private readonly slots: AppSlots,
  ) {}

  *translation(key: BuiltInKey, params: MessageParams): Task<string | undefined> {
    const { settings, locale, report } = this.config;
    const { translator } = settings.top;
    const text =
      translator &&
      (yield* ask(translator, [key, params, locale], (cause) =>
        report('slot', 'translator', cause),
      ));
    return text && !isKeyItself(text, key) && keepsParts(text, params) ? text : undefined;
  }

  *text(key: BuiltInKey, params: MessageParams): Task<string | undefined> {
    const { catalog, locale } = this.config;
    const wanted: Wanted = { section: 'texts', keys: [key], params: () => params };
    const own =
      (catalog && (yield* catalog.inUsersLanguage(wanted)))?.[0] ??
      // A translator words the whole wait line, from its seconds.
      (key.startsWith('in_') ? undefined : yield* this.translation(key, params));
    if (own || !catalog || (!isEnglish(locale) && ownTemplate(locale, key))) return own;
    return (yield* catalog.inEnglish(wanted))?.[0];
  }

  *label(field: string): Task<string | undefined> {
    const { settings, catalog, locale, language, noteGap } = this.config;
    const wanted: Wanted = { section: 'labels', keys: pathsFor(field), field };
    const own =
      (catalog && (yield* catalog.inUsersLanguage(wanted)))?.[0] ??
      wanted.keys.map((path) => ownValue(settings.http.fieldLabels, path)).find(Boolean);
    if (own || (!isEnglish(locale) && labelInLocale(field, locale))) return own;
    const english = (catalog && (yield* catalog.inEnglish(wanted)))?.[0];
    if (!english && !isEnglish({ code: language }))
      noteGap({ type: 'missingTranslation', field, reason: 'no label' });
    return english;
  }

  *catalogEntry({ codes = [], error }: Issue): Task<string | undefined> {
    const { catalog } = this.config;
    for (const value of codes) {
      const lines = catalog && (yield* catalog.forCode({ value, holder: error }));
      if (lines) return lines[0];
    }
  }

  *errorData({ codes = [] }: Issue): Task<string | undefined> {
    return (yield* this.slots.answer(codes.map((code): SlotName => ['errorData', code])))?.text;
  }
}
