import { FieldErrors } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { computed, reactive } from 'vue';
import { expectLinear, listOf } from '../../support/linear.js';

const rows = (count) =>
  new FieldErrors().add(
    Object.fromEntries(listOf(count, (at) => [`items.${at}.qty`, 'Too many.'])),
  );

test('a parent has errors until the last field under it is cleared', () => {
  const fields = rows(11).add({ items: 'Too long.' });
  fields.clear('items.1');
  expect(['items.1', 'items.10', 'items'].map((path) => fields.has(path))).toEqual([
    false,
    true,
    true,
  ]);
  fields.clear('items.10.qty');
  expect(fields.has('items.10')).toBe(false);
  expect([fields.clear('items').any(), fields.has('items.0')]).toEqual([false, false]);
  expect(fields.add({ 'items.0.qty': 'Again.' }).has('items')).toBe(true);
  expect(fields.clear().has('items')).toBe(false);
});

test("inside Vue's proxies, asking for a parent follows what is added and cleared", () => {
  const fields = reactive(new FieldErrors());
  const hasRow = computed(() => fields.has('items.0'));
  const seen = [hasRow.value];
  for (const change of [
    () => fields.add({ 'items.0.qty': 'Too many.' }),
    () => fields.clear('items'),
    () => fields.add({ 'items.0.name': 'Too short.' }),
    () => fields.clear(),
  ]) {
    change();
    seen.push(hasRow.value);
  }
  expect(seen).toEqual([false, true, false, true, false]);
});

test.each(['has', 'clear'])('%s for each of many rows takes linear time', (method) => {
  expectLinear(1000, (count) => {
    const fields = rows(count);
    return () => listOf(count, (at) => fields[method](`items.${at}`));
  });
});

test('one huge path takes linear time', () => {
  expectLinear(2000, (depth) => () => new FieldErrors().add({ ['a.'.repeat(depth)]: 'Odd.' }));
});
