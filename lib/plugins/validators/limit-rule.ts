import { type FieldRule, REQUIRED_RULE } from '../../core/interpret/verdict.js';
import type { DetailKey, RuleKey } from '../../core/message/text-keys.js';
import { DAY_MS } from './values.js';

/** `min` and `max` allow the limit itself, and `above` and `below` do not. */
export type Side = 'min' | 'max' | 'above' | 'below' | 'exact';

/** What a field holds. It tells what a limit counts: characters, items, the value, days or bytes. */
export type Content = 'text' | 'list' | 'number' | 'date' | 'file';

export interface Bound {
  side: Side;
  /** For a date, in milliseconds. */
  limit: number;
}

const LIMIT_KEYS: Record<Content, Partial<Record<Side | 'range', RuleKey>>> = {
  text: {
    min: 'field_min_length',
    max: 'field_max_length',
    exact: 'field_length',
    range: 'field_length_range',
  },
  list: { min: 'field_min_items', max: 'field_max_items' },
  number: {
    min: 'field_min',
    max: 'field_max',
    above: 'field_above',
    below: 'field_below',
    range: 'field_range',
  },
  date: {
    min: 'field_min_date',
    max: 'field_max_date',
    above: 'field_after',
    below: 'field_before',
  },
  file: { max: 'field_file_size' },
};

/** For a limit that was passed but is not told. */
const WITHOUT_LIMIT: Partial<Record<Content, [tooLittle: DetailKey, tooMuch: DetailKey]>> = {
  text: ['text_too_short', 'text_too_long'],
  number: ['number_too_low', 'number_too_high'],
};

/** The largest values of integer types stand for "no limit". */
const isRealLimit = ({ limit }: Bound): boolean =>
  Math.abs(limit) < 1e14 && Math.abs(Math.abs(limit) - 2 ** 31) > 1 && limit !== 2 ** 32 - 1;

/** A count is a whole number, so "more than 7" is "at least 8". */
function toInclusive({ side, limit }: Bound): Bound {
  if (side === 'above') return { side: 'min', limit: limit + 1 };
  return side === 'below' ? { side: 'max', limit: limit - 1 } : { side, limit };
}

/** "From a millisecond past midnight" is "after midnight". */
function toMidnight({ side, limit }: Bound): Bound {
  if (side === 'min' && (limit - 1) % DAY_MS === 0) return { side: 'above', limit: limit - 1 };
  if (side === 'max' && (limit + 1) % DAY_MS === 0) return { side: 'below', limit: limit + 1 };
  return { side, limit };
}

function ruleOfBound({ side, limit }: Bound, content: Content): FieldRule | undefined {
  const key = LIMIT_KEYS[content][side];
  if (content === 'date') {
    const date = new Date(limit).toISOString().slice(0, 10);
    return key && limit % DAY_MS === 0 ? { key, params: { date } } : undefined;
  }
  if (key === 'field_min_length' && limit === 1) return REQUIRED_RULE;
  return key && { key, params: { limit } };
}

/**
 * The rule that says exactly what one or two bounds do, if there is one. `count` is the number of
 * items that were sent.
 */
export function limitRule(
  stated: Bound[],
  content: Content | undefined,
  count?: number,
): FieldRule | undefined {
  if (!content) return;
  let bounds = stated.filter(isRealLimit);
  if (content === 'date') bounds = bounds.map(toMidnight);
  else if (content !== 'number') {
    bounds = bounds.map(toInclusive).filter(({ side, limit }) => side !== 'min' || limit);
    if (!bounds.every(({ limit }) => limit > 0 && Number.isInteger(limit))) return;
  }
  const [lower, upper] = bounds;
  if (lower && content === 'file' && stated.length === 1 && stated[0]?.side === 'below')
    return { key: 'field_file_size', detail: 'file_under', params: { limit: lower.limit } };
  if (!lower || !upper) return lower && ruleOfBound(lower, content);

  const [min, max] = [lower.limit, upper.limit];
  if (lower.side !== 'min' || upper.side !== 'max' || min > max) return;
  if (min === max) return ruleOfBound({ side: 'exact', limit: min }, content);
  const key = LIMIT_KEYS[content].range;
  if (key) return { key, params: { min, max } };
  // No text has a range of items, but one can tell the side that was passed.
  if (count !== undefined) return ruleOfBound(count > max ? upper : lower, content);
}

/** The rule of a limit whose side alone is known. */
export function sideRule(isLower: boolean, content: Content | undefined): FieldRule | undefined {
  const detail = content && WITHOUT_LIMIT[content]?.[isLower ? 0 : 1];
  return detail && { key: 'field_invalid', detail };
}

/** The rule of a multiple, or of a number of decimal places. */
export function stepRule(key: RuleKey, limit: number): FieldRule | undefined {
  if (key === 'field_decimals' && limit === 0) return { key: 'field_integer' };
  if (key === 'field_multiple' && limit === 2)
    return { key, detail: 'number_even', params: { limit } };
  return limit > 0 ? { key, params: { limit } } : undefined;
}
