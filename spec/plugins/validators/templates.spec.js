import { describe, expect, test } from 'vitest';
import { defaultIn } from './default-in.js';
import { GRAMMAR } from '../../../lib/plugins/validators/read-default.js';
import { EXAMPLES } from './examples.js';

function meaningOf(text, field) {
  const { rule, coreText } = defaultIn(text, field) ?? {};
  if (coreText || !rule) return coreText;
  return [rule.detail ?? rule.key.slice(6), ...Object.values(rule.params ?? {})].join(' ');
}

describe.each(Object.entries(EXAMPLES))('%s', (_, examples) => {
  test.each(examples)('%s: %s', (field, text, meaning) => {
    expect(meaningOf(text, field)).toBe(meaning);
  });
});

const ALL = Object.values(EXAMPLES).flat();

test('an example that repeats the typed value is known to', () => {
  const missed = ALL.filter(
    ([field, text]) => text.includes('heron') && !defaultIn(text, field).hasValue,
  );
  expect(missed).toEqual([]);
});

const readingOf = (text, field) => JSON.stringify(defaultIn(text, field));
const READINGS = ALL.map(([field, text]) => readingOf(text, field));

function renewTables() {
  for (const [name, part] of Object.entries(GRAMMAR.parts))
    GRAMMAR.parts[name] = Array.isArray(part) ? [...part] : { ...part };
}

/** The templates without which every example is still read the same, were these the part `name`. */
function unneededIn(name, part) {
  const original = GRAMMAR.parts[name];
  const table = Array.isArray(part) ? { '': part } : part;
  const unneeded = Object.entries(table).flatMap(([row, templates]) =>
    templates.filter((template) => {
      GRAMMAR.parts[name] = { ...table, [row]: templates.filter((other) => other !== template) };
      // Trees are kept by their table, and hold the trees of other parts.
      renewTables();
      // The matches of the latest text are kept, and were made with other templates.
      return ALL.every(([field, text], at) => readingOf(text, field) === READINGS[at]);
    }),
  );
  GRAMMAR.parts[name] = original;
  renewTables();
  return unneeded;
}

test.each(Object.entries(GRAMMAR.parts))('an example needs each template of {%s}', (name, part) => {
  expect(unneededIn(name, part)).toEqual([]);
});

test('a template that no example needs is found', () => {
  expect(unneededIn('must', [...GRAMMAR.parts.must, 'ought to'])).toEqual(['ought to']);
});
