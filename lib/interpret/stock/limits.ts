import { type FieldRule, type RuleContext, UNKNOWN_RULE } from './field-rule.js';

type Unit = 'value' | 'length' | 'items';

interface Bound {
  side: 'min' | 'max';
  limit: number;
  isStrict: boolean;
}

const NUMBER = /(-?\d+(?:\.\d+)?)/;
/** What may follow a limit. "At least 1 number" counts something else, so it is the app's own. */
const AFTER_A_LIMIT =
  /^(?: *$| *(?:char|item|element|or|and|to|in|after|exclusive|m[ai][nx]|quoted))/;
/** All that stands between the numbers of "between 1 and 9" or "1 to 9". */
const JOINS_A_RANGE = /^ ?(?:and|to)? ?$/;
const OR_MORE = /^[a-z ]{0,17} or (?:more|greater|higher|longer|above)\b(?! than)/;
const OR_LESS = /^[a-z ]{0,17} or (?:less|fewer|lower|shorter|below)\b(?! than)/;
const UPWARDS = /\b(?:more|greater|longer|larger|higher|above|over|gt)\b/;
const DOWNWARDS = /\b(?:less|fewer|shorter|smaller|lower|below|under|lt)\b/;
const MINIMUM = /\b(?:least|min|minimum|gte?|ge|between|within|from)\b/;
const MAXIMUM = /\b(?:most|max|maximum|exceeds?|up to|lte?|le)\b/;
const TOO_LITTLE = /too (?:short|small|few|low)/;
const TOO_MUCH = /too (?:long|big|large|many|high)/;
/** "is less than 8" says what is wrong, where "must be less than 8" says what is right. */
const DEMAND = /\b(?:must|should|may|can|cannot|expected|ensure|enter)\b/;

/** The largest values of integer types stand for "no limit". */
const isSensible = (limit: number): boolean =>
  Math.abs(limit) < 1e15 && Math.abs(Math.abs(limit) - 2 ** 31) > 1 && limit !== 2 ** 32 - 1;

function sideOf(
  before: string,
  after: string,
  isComplaint: boolean,
): Omit<Bound, 'limit'> | undefined {
  if (OR_MORE.test(after)) return { side: 'min', isStrict: false };
  if (OR_LESS.test(after)) return { side: 'max', isStrict: false };
  const isStrict = /exclusive|\b[gl]t\b/.test(before);
  if (MAXIMUM.test(before)) return { side: 'max', isStrict };
  if (MINIMUM.test(before)) return { side: 'min', isStrict };
  const isUpwards = UPWARDS.test(before);
  if (isUpwards || DOWNWARDS.test(before)) {
    const isReversed = /\b(?:not?|cannot)\b/.test(before) !== isComplaint;
    return {
      side: isUpwards !== isReversed ? 'min' : 'max',
      isStrict: /equal/.test(before) === isReversed,
    };
  }
  if (TOO_LITTLE.test(before)) return { side: 'min', isStrict: false };
  if (TOO_MUCH.test(before)) return { side: 'max', isStrict: false };
}

/** Reads each number with the words before it. Gives `undefined` if one is no limit. */
function boundsIn(words: string): Bound[] | undefined {
  const parts = words.split(NUMBER);
  const isComplaint = /\b(?:is|are)\b/.test(words) && !DEMAND.test(words);
  const hasTwoNumbers = parts.length === 5;
  const bounds: Bound[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const [before = '', number = '', after = ''] = parts.slice(at - 1);
    const ofRange =
      at === 1
        ? hasTwoNumbers && JOINS_A_RANGE.test(after) && 'min'
        : JOINS_A_RANGE.test(before) && 'max';
    const side = ofRange
      ? ({ side: ofRange, isStrict: false } as const)
      : sideOf(before, after, isComplaint);
    if (!side || !AFTER_A_LIMIT.test(after)) return;
    bounds.push({ side: side.side, isStrict: side.isStrict, limit: +number });
  }
  return bounds;
}

/** No text is held to a "size" of so many characters, so that of a file is meant. */
const FILE_SIZE = 100_000;

/** `undefined` if no built-in text has the unit: bytes, or a date's milliseconds. */
function unitOf(words: string, { name, isList }: RuleContext, smallest: number): Unit | undefined {
  if (/\b(?:char|string)/.test(words)) return 'length';
  if (/\b(?:item|element|array|list|collection)/.test(words)) return 'items';
  if (/\bdate\b/.test(words) || (words.includes('size') && smallest >= FILE_SIZE)) return;
  if (!/\b(?:len|size|short|long)/.test(words)) return 'value';
  // "length" alone leaves it open, and a small limit on a plural name is most likely a count.
  return (isList ?? (/[^su]s$/.test(name) && smallest < 10)) ? 'items' : 'length';
}

function valueRule({ side, limit, isStrict }: Bound): FieldRule {
  const strictKey = side === 'min' ? 'field_above' : 'field_below';
  return { key: isStrict ? strictKey : `field_${side}`, params: { limit } };
}

/** A count is a whole number, so "more than 7" is "at least 8". */
function toCount({ side, limit, isStrict }: Bound): Bound {
  const step = side === 'min' ? 1 : -1;
  return { side, limit: isStrict ? limit + step : limit, isStrict: false };
}

/** Reads the rule of a message that has numbers in it. `undefined` if they are no limits. */
export function limitRuleOf(words: string, context: RuleContext): FieldRule | undefined {
  const found = /exactly/.test(words) ? undefined : boundsIn(words);
  if (!found) {
    const [, exact] = /^\D*(\d{1,6})(?: characters?)?(?: long| in length)?$/.exec(words) ?? [];
    const isLength = exact && /char|length/.test(words) && !/item|array/.test(words);
    return isLength ? { key: 'field_length', params: { limit: +exact } } : undefined;
  }
  if (found.length > 2) return;
  const sensible = found.filter(({ limit }) => isSensible(limit));
  const unit = unitOf(words, context, Math.min(...sensible.map(({ limit }) => limit || Infinity)));
  if (!unit) return UNKNOWN_RULE;
  const bounds =
    unit === 'value'
      ? sensible
      : sensible.map(toCount).filter(({ limit }) => limit > 0 && Number.isInteger(limit));
  const lower = bounds.find(({ side }) => side === 'min');
  const upper = bounds.find(({ side }) => side === 'max');
  let bound = lower ?? upper;

  if (lower && upper) {
    const [min, max] = [lower.limit, upper.limit];
    if (min > max || lower.isStrict || upper.isStrict) return;
    if (unit === 'value') return { key: 'field_range', params: { min, max } };
    if (unit === 'length' && min === max) return { key: 'field_length', params: { limit: min } };
    if (unit === 'length') return { key: 'field_length_range', params: { min, max } };
    // No text has a range of items, so only the side that was passed can be told.
    if (context.length === undefined) return UNKNOWN_RULE;
    bound = context.length > max ? upper : lower;
  }
  if (!bound) return UNKNOWN_RULE;
  return unit === 'value'
    ? valueRule(bound)
    : { key: `field_${bound.side}_${unit}`, params: { limit: bound.limit } };
}
