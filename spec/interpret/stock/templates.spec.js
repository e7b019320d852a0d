import { describe, expect, test } from 'vitest';
import { readStock } from '../../../lib/interpret/stock/read-stock.js';
import { GRAMMAR } from '../../../lib/interpret/stock/templates/grammar.js';
import { EXAMPLES } from './examples.js';

function meaningOf(text, field) {
  const { rule, gist } = readStock(text, field) ?? {};
  return gist ?? (rule && [rule.key.slice(6), ...Object.values(rule.params ?? {})].join(' '));
}

describe.each(Object.entries(EXAMPLES))('%s', (_, examples) => {
  test.each(examples)('%s: %s', (field, text, meaning) => {
    expect(meaningOf(text, field)).toBe(meaning);
  });
});

const ALL = Object.values(EXAMPLES).flat();

test('an example that repeats the typed value is known to', () => {
  const missed = ALL.filter(([field, text]) => text.includes('heron') && !readStock(text, field).hasValue);
  expect(missed).toEqual([]);
});

test.each(Object.keys(GRAMMAR.parts))('an example needs each template of {%s}', (name) => {
  const part = GRAMMAR.parts[name];
  const table = Array.isArray(part) ? { '': part } : part;
  const unneeded = [];
  try {
    for (const [row, templates] of Object.entries(table)) {
      for (const template of templates) {
        GRAMMAR.parts[name] = { ...table, [row]: templates.filter((other) => other !== template) };
        if (ALL.every(([field, text, meaning]) => meaningOf(text, field) === meaning)) unneeded.push(template);
      }
    }
  } finally {
    GRAMMAR.parts[name] = part;
  }
  expect(unneeded).toEqual([]);
}, 60_000);
