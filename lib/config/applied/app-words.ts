import type { AppSlots, SlotName } from '../../choose/app-slots.js';
import type { Code, Issue } from '../../read/body/body.js';
import type { Report } from '../../support/problems.js';
import { ask, type Task } from '../../support/task.js';
import { isToken } from '../../support/text.js';
import { ownValue } from '../../support/values.js';
import { isEnglish, ownTemplate } from '../../word/built-in-text.js';
import { labelInLocale } from '../../word/labels.js';
import type { AppWords } from '../../word/language.js';
import type { BuiltInKey, Locale, MessageParams } from '../../word/locale.js';
import type { AppliedCatalog, Wanted } from '../catalog/applied-catalog.js';
import type { CatalogParams } from '../catalog/catalog.js';
import { baseOf } from '../language/tags.js';
import type { NoteGap } from './gaps.js';
import type { Settings } from './settings.js';

/** What the app's words are drawn from. */
interface Sources {
  settings: Settings;
  catalog: AppliedCatalog | undefined;
  slots: AppSlots;
}

/** Translation libraries answer `errors.wait` for a key that they lack. "Please wait" is a text. */
const isKeyItself = (text: string, key: string): boolean =>
  text.endsWith(key) && (key.includes('_') || !/[^:] $/.test(text.slice(0, -key.length)));

/** A translator with one text for all the keys that it lacks must not erase the parts of a line. */
const keepsParts = (text: string, { text: message, last }: MessageParams): boolean =>
  text.includes(message ?? last ?? '');

/** `items.0.qty` is looked up as itself, `items.*.qty`, `items.qty` and `qty`. */
function pathsFor(field: string): string[] {
  const parts = field.split('.');
  const names = parts.filter((part) => !/^\d+$/.test(part));
  const wildcard = parts.map((part) => part.replace(/^\d+$/, '*'));
  return [...new Set([parts, wildcard, names, names.slice(-1)].map((path) => path.join('.')))];
}

/** A field's message may itself be its code. */
const codesOf = ({ codes = [], text, error }: Issue): Code[] =>
  [...codes, ...(isToken(text) ? [text] : [])].map((value) => ({ value, holder: error }));

/** Gives the wording stage the app's catalog, translator, labels and messages by code. */
export function createWords(
  { settings, catalog, slots }: Sources,
  locale: Locale,
  noteGap: NoteGap,
  report: Report,
): AppWords {
  function* translation(key: BuiltInKey, params: MessageParams): Task<string | undefined> {
    const onFailure = (cause: unknown): void => report('slot', 'translator', cause);
    const text = yield* ask(settings.top.translator, [key, params, locale], onFailure);
    return text && !isKeyItself(text, key) && keepsParts(text, params) ? text : undefined;
  }

  return {
    translation,

    *text(key, params) {
      const wanted: Wanted = {
        section: 'texts',
        keys: [key],
        params: () => params as CatalogParams,
      };
      const own =
        (catalog && (yield* catalog.inUsersLanguage(wanted)))?.[0] ??
        // A translator words the whole wait line, from its seconds.
        (key.startsWith('in_') ? undefined : yield* translation(key, params));
      if (own || !catalog || (!isEnglish(locale) && ownTemplate(locale, key))) return own;
      return (yield* catalog.inEnglish(wanted))?.[0];
    },

    *label(field) {
      const wanted: Wanted = { section: 'labels', keys: pathsFor(field), field };
      const own =
        (catalog && (yield* catalog.inUsersLanguage(wanted)))?.[0] ??
        wanted.keys.map((path) => ownValue(settings.http.fieldLabels, path)).find(Boolean);
      if (own || (!isEnglish(locale) && labelInLocale(field, locale))) return own;
      const english = (catalog && (yield* catalog.inEnglish(wanted)))?.[0];
      if (!english && baseOf(catalog?.language ?? locale.code) !== 'en') {
        noteGap({ type: 'missingTranslation', field, reason: 'no label' });
      }
      return english;
    },

    *catalogEntry(issue) {
      for (const code of catalog ? codesOf(issue) : []) {
        const lines = catalog && (yield* catalog.forCode(code, issue.field));
        if (lines) return lines[0];
      }
    },

    *errorData(issue) {
      return (yield* slots.answer(
        codesOf(issue).map(({ value }): SlotName => ['errorData', value]),
      ))?.text;
    },
  };
}
