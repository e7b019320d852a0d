import { attempt, isString } from '../../support/values.js';

/** A BCP 47 tag, a list of tags, or the value of an `Accept-Language` header. */
export type LanguageTags = string | readonly string[];

const TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;

export const isTag = (text: string): boolean => TAG.test(text);

/** A header is the visitor's to write, so only its ten best tags count, with six subtags each. */
const MAX_TAGS = 10;
const MAX_SUBTAGS = 6;

/** The well-formed tags in a value, the most wanted first. `pt_BR` counts as `pt-BR`. */
export function tagsIn(value: unknown): string[] {
  return [value]
    .flat()
    .filter(isString)
    .flatMap((text) => text.split(','))
    .map((entry) => {
      // Java writes `zh_TW_#Hant`.
      const [tag = '', weight = '1'] = entry.replace(/[\s#]/g, '').split(/;q=/i);
      return { tag: tag.split(/[-_]/, MAX_SUBTAGS).join('-'), weight: +weight };
    })
    .filter(({ tag, weight }) => isTag(tag) && weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_TAGS)
    .map(({ tag }) => tag);
}

/** Codes that browsers and Android still send. */
const OLDER_CODES = new Map([
  ['no', 'nb'],
  ['iw', 'he'],
  ['in', 'id'],
]);

export function baseOf(tag: string): string {
  const base = tag.toLowerCase().replace(/-.*/, '');
  return OLDER_CODES.get(base) ?? base;
}

const likelyScriptOf = (tag: string): string | undefined =>
  attempt(() => new Intl.Locale(tag).maximize().script);

function scriptOf(tag: string): string | undefined {
  // An engine may lack `Intl.Locale`, and it refuses tags such as .NET's `zh-CHT`.
  const known = likelyScriptOf(tag) ?? /-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
  if (known || baseOf(tag) !== 'zh') return known ?? likelyScriptOf(baseOf(tag));
  return /-(?:hant|cht|tw|hk|mo)\b/i.test(tag) ? 'Hant' : 'Hans';
}

/** The tags whose parent in CLDR is not their base language, and two languages whose readers read another. */
const PARENTS: [children: RegExp, parent: string][] = [
  [/^es-(?:ar|bo|br|bz|cl|co|cr|cu|do|ec|gt|hn|mx|ni|pa|pe|pr|py|sv|us|uy|ve)\b/i, 'es-419'],
  [/^pt-(?:ao|ch|cv|fr|gq|gw|lu|mo|mz|st|tl)\b/i, 'pt-PT'],
  [/^nn\b/i, 'nb'],
  [/^yue\b/i, 'zh-Hant'],
];

const parentOf = (tag: string): string =>
  PARENTS.find(([children]) => children.test(tag))?.[1] ?? tag;

/** `de-CH-1996` gives `de-CH`, and `zh-Hant-TW` gives `zh-Hant`. */
const shortened = (tag: string): string => /^\w+-\w\w+/.exec(tag)?.[0] ?? tag;

/**
 * The tags among `available` that a reader of `wanted` can read: the same one, its parent, its base,
 * other regions', then those of a related language.
 */
export function matchesOf(wanted: string, available: string[]): string[] {
  const parent = parentOf(wanted);
  const inLanguageOf = (reader: string): string[] =>
    available
      .filter(
        (tag) =>
          tag === reader || (baseOf(tag) === baseOf(reader) && scriptOf(tag) === scriptOf(reader)),
      )
      .sort((a, b) => a.length - b.length);
  const readable = inLanguageOf(wanted);
  const closest = [wanted, shortened(wanted), parent].flatMap((close) =>
    readable.filter((tag) => tag.toLowerCase() === close.toLowerCase()),
  );
  return [
    ...new Set([...closest, ...readable, ...(parent === wanted ? [] : inLanguageOf(parent))]),
  ];
}

/** The tags to ask a source for, where nothing tells which it has: `es-MX`, `es-419`, `es`; `zh-TW`, `zh-Hant`. */
export function widened(tag: string): string[] {
  const language = tag.replace(/-.*/, '');
  const usualCase = tag.replace(/-[a-z]{2}$/, (region) => region.toUpperCase());
  return matchesOf(tag, [
    tag,
    usualCase,
    shortened(tag),
    parentOf(tag),
    language,
    baseOf(tag),
    'zh-Hant',
  ]);
}
