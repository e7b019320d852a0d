import type { Code } from '../../read/body.js';
import type { Report } from '../../support/problems.js';
import type { Task } from '../../support/task.js';
import type { UnknownObject } from '../../support/values.js';
import type { NoteGap } from '../gaps.js';
import { baseOf, matchesOf } from '../language/tags.js';
import { layersOf } from '../slot.js';
import type { Catalog, CatalogParams, CatalogSection } from './catalog.js';
import { type Entry, findEntry, type Query } from './find-entry.js';
import { paramsOf } from './params.js';

/** An entry that the catalog gave for one error. */
export interface UsedEntry extends Entry {
  /** As `codes.sold_out`. */
  key: string;
}

/** Which entry is wanted, and what it is for. */
export interface Wanted {
  section: CatalogSection;
  /** The first that has an entry wins. */
  keys: string[];
  params?: () => CatalogParams;
  write?: Query['write'];
  field?: string;
}

/** A catalog, looked into for one user. */
export class AppliedCatalog {
  /** The user's language: the most wanted one that the catalog has, else the locale's. */
  readonly language: string;
  readonly used: UsedEntry[] = [];
  private readonly layers: Catalog[];
  /** One error may name thousands of fields. */
  private readonly params = new Map<UnknownObject | undefined, CatalogParams>();

  constructor(
    catalog: Catalog,
    private readonly tags: string[],
    languageOfLocale: string,
    private readonly noteGap: NoteGap,
    private readonly report: Report,
  ) {
    this.layers = layersOf(catalog);
    const known = this.layers.flatMap((layer) =>
      typeof layer === 'function' ? [] : Object.keys(layer),
    );
    const isKnown = (tag: string): boolean =>
      tag === languageOfLocale || matchesOf(tag, known).length > 0;
    this.language = tags.find(isKnown) ?? languageOfLocale;
  }

  inUsersLanguage(wanted: Wanted): Task<string[] | undefined> {
    return this.find(wanted, this.tags);
  }

  inEnglish(wanted: Wanted): Task<string[] | undefined> {
    return this.find(wanted, this.tags.some((tag) => baseOf(tag) === 'en') ? [] : ['en']);
  }

  /** The entry for a code, in the user's language or else in English. */
  *forCode({ value, holder }: Code, isServerFault: boolean): Task<string[] | undefined> {
    const params = (): CatalogParams => {
      const found = this.params.get(holder) ?? paramsOf(holder ?? {}, isServerFault);
      this.params.set(holder, found);
      return found;
    };
    const wanted: Wanted = { section: 'codes', keys: [value], params };
    return (yield* this.inUsersLanguage(wanted)) ?? (yield* this.inEnglish(wanted));
  }

  private *find(
    { section, keys, params = () => ({}), write, field }: Wanted,
    tags: string[],
  ): Task<string[] | undefined> {
    for (const tag of tags) {
      for (const key of keys) {
        const place = `${section}.${key}`;
        // A field's code is asked for once for its field, and once for `main`.
        const about = section === 'codes' ? { code: key } : { field };
        const onMissingParam = (name: string, language: string): void =>
          this.noteGap({
            type: 'missingParam',
            ...about,
            reason: `${language}.${place} needs {${name}}`,
          });
        const onFailure = (cause: unknown): void => this.report('slot', 'catalog', cause);
        const entry = yield* findEntry(
          this.layers,
          { section, key, params, write, onMissingParam, onFailure },
          tag,
        );
        if (!entry) continue;
        this.used.push({ ...entry, key: place });
        if (this.tags.indexOf(tag) > this.tags.indexOf(this.language) || !this.tags.includes(tag)) {
          this.noteGap({
            type: 'missingTranslation',
            ...about,
            text: entry.lines[0],
            reason: `${place} came in ${entry.language}`,
          });
        }
        return entry.lines;
      }
    }
  }
}
