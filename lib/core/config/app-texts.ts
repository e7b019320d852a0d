import type { AppSlots } from '../choose/choose.js';
import type { Answer, SlotName } from '../choose/steps.js';
import { isEnglish, ownTemplate } from '../localize/built-in-text.js';
import type { AppWords, CodeText } from '../localize/language.js';
import type { Locale, MessageParams } from '../localize/locale.js';
import type { BuiltInKey } from '../message/text-keys.js';
import type { Parts } from '../plugin.js';
import type { Code } from '../read/body.js';
import type { Received } from '../read/read.js';
import { pathsFor } from '../support/field-path.js';
import type { Report } from '../support/problems.js';
import { ask, type Task } from '../support/task.js';
import { isFunction, ownValue } from '../support/values.js';
import type { AppliedCatalog, Wanted } from './catalog/applied-catalog.js';
import { type CatalogData, type CatalogSection, hasEntry } from './catalog/catalog.js';
import { toErrorResponse } from './error-response.js';
import type { FoundGap } from './gaps.js';
import type { Override, Settings } from './settings.js';
import { askLayers, layersOf } from './slot.js';

/** Translation libraries answer `errors.wait` for a key that they lack. "Please wait" is a text. */
const isKeyItself = (text: string, key: string): boolean =>
  text.endsWith(key) && (key.includes('_') || !/[^:] $/.test(text.slice(0, -key.length)));

/** A translator with one text for all the keys that it lacks must not erase the parts of a line. */
const keepsParts = (text: string, { text: message, last }: MessageParams): boolean =>
  text.includes(message ?? last ?? '');

/** What `AppTexts` needs of the config that is applied to an error. */
interface TextSettings {
  settings: Settings;
  parts: Parts;
  error: unknown;
  locale: Locale;
  language: string;
  catalog: AppliedCatalog | undefined;
  gaps: FoundGap[];
  report: Report;
}

/**
 * The app's own texts for one error. Where two settings do the same job, this class decides which
 * is asked first. `choose/steps.ts` has the order of the jobs.
 */
export class AppTexts implements AppWords, AppSlots {
  /** Each slot is asked at most once for an error. */
  private readonly answers = new Map<string, Answer | undefined>();

  constructor(
    private readonly config: TextSettings,
    private readonly received: Received,
  ) {}

  /** The text for a code: `errorData`, then the catalog. Only a failed request has `errorData`. */
  *codeText(codes: Code[]): Task<(Answer & CodeText) | undefined> {
    const { catalog } = this.config;
    const { kind, isServerFault } = this.received;
    for (const code of codes) {
      const { value } = code;
      const slots: SlotName[] = kind === 'other' ? [] : [['errorData', value]];
      const isSlotFirst =
        this.latestOf('codes', [value], ({ errorData }) => ownValue(errorData, value)) !==
        'catalog';
      let answer = isSlotFirst ? yield* this.slotText(slots) : undefined;
      if (!answer) {
        const [text, ...more] = (catalog && (yield* catalog.forCode(code, isServerFault))) ?? [];
        answer = text ? { source: 'catalog', text, more } : yield* this.slotText(slots);
      }
      if (answer) return { ...answer, code };
    }
  }

  /** A built-in text: the catalog, the translator, the locale, then the catalog's English. */
  *text(key: BuiltInKey, params: MessageParams): Task<string | undefined> {
    const { catalog, locale, parts } = this.config;
    const wanted: Wanted = {
      section: 'texts',
      keys: [key],
      params: () => params,
      write: parts.wording.fill,
    };
    const ofCatalog = (catalog && (yield* catalog.inUsersLanguage(wanted)))?.[0];
    const isTranslatorFirst =
      this.latestOf('texts', [key], ({ translator }) => translator) === 'other';
    // A translator is asked for the whole wait line, and not for its parts.
    const asksTranslator = (!ofCatalog || isTranslatorFirst) && !key.startsWith('in_');
    const own = (asksTranslator && (yield* this.translation(key, params))) || ofCatalog;
    if (own || !catalog || (!isEnglish(locale) && ownTemplate(locale, key, parts.wording.english)))
      return own;
    return (yield* catalog.inEnglish(wanted))?.[0];
  }

  /** A label: the catalog, `fieldLabels`, the locale, then the catalog's English. */
  *label(field: string): ReturnType<AppWords['label']> {
    const { settings, catalog, locale, language, gaps, parts } = this.config;
    const keys = pathsFor(field);
    const wanted: Wanted = { section: 'labels', keys, field };
    const labelIn = ({ fieldLabels }: Pick<Override, 'fieldLabels'>): string | undefined =>
      keys.map((path) => ownValue(fieldLabels, path)).find(Boolean);
    const isCatalogFirst = catalog && this.latestOf('labels', keys, labelIn) !== 'other';
    const ofCatalog = isCatalogFirst && (yield* catalog.inUsersLanguage(wanted))?.[0];
    if (ofCatalog) return { text: ofCatalog, code: language };
    const own = labelIn(settings.http);
    // These labels are in no stated language, so they are joined to a text as English ones are.
    if (own) return { text: own, code: 'en' };
    if (!isEnglish(locale) && parts.wording.labelIn(field, locale)) return;
    const english = (catalog && (yield* catalog.inEnglish(wanted)))?.[0];
    if (!english && !isEnglish({ code: language }))
      gaps.push({ type: 'missingTranslation', field, reason: 'no label' });
    if (english) return { text: english, code: 'en' };
  }

  /**
   * Under `extend` the override wins, whichever setting it uses. This tells which setting the latest
   * override with such a text uses: its catalog, the other setting, or both.
   */
  private latestOf(
    section: CatalogSection,
    keys: string[],
    otherIn: (override: Override) => unknown,
  ): 'catalog' | 'other' | 'both' | undefined {
    for (const override of this.config.settings.overrides) {
      const { catalog } = override;
      const isInCatalog =
        catalog && (isFunction(catalog) || hasEntry(catalog as CatalogData, section, keys));
      if (otherIn(override)) return isInCatalog ? 'both' : 'other';
      if (isInCatalog) return 'catalog';
    }
  }

  *translation(key: BuiltInKey, params: MessageParams): Task<string | undefined> {
    const { settings, locale, report } = this.config;
    const onFailure = (cause: unknown): void => report('slot', 'translator', cause);
    const text = yield* ask(settings.top.translator, [key, params, locale], onFailure);
    return text && !isKeyItself(text, key) && keepsParts(text, params) ? text : undefined;
  }

  *slotText(names: SlotName[]): Task<Answer | undefined> {
    const { answers, config } = this;
    for (const [holder, key] of names) {
      const slot = ownValue<unknown>(config.settings[holder], key);
      if (!slot) continue;
      const id = `${holder}.${key}`;
      const name = holder === 'top' || holder === 'http' ? key : id;
      const onFailure = (cause: unknown): void => config.report('slot', name, cause);
      if (!answers.has(id))
        answers.set(id, yield* askLayers(slot, this.argumentsFor(holder, slot), onFailure));
      if (answers.get(id)) return answers.get(id);
    }
  }

  private argumentsFor(holder: SlotName[0], slot: unknown): unknown[] {
    const { error, locale, parts, report } = this.config;
    const { reply, waitSeconds } = this.received;
    // Making a Duration changes the app's dayjs, so only a function gets one.
    if (holder === 'top' || !isFunction(slot)) return [error, { error, locale }];
    const wait = waitSeconds === null ? null : parts.toDuration?.(waitSeconds);
    const declaresWait = layersOf(slot).some((layer) => isFunction(layer) && layer.length > 1);
    if (wait === undefined && declaresWait) report('plugin', 'durations');
    return [toErrorResponse(reply), wait ?? null, { error, locale }];
  }
}
