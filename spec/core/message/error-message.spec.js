import {
  ErrorMessage,
  ErrorMessageConfig,
  FieldErrors,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { expect, test } from 'vitest';
import { reactive, ref } from 'vue';
import { useAxios } from '../../support/errors.js';

const { fail, resolve } = useAxios();
const REPLY = {
  status: 409,
  headers: { 'x-request-id': 'r', 'x-secret': 'hush' },
  body: { code: 'c_1', errors: { a: ['Too short.'] }, debug: 'hush' },
};

test("has Paysera's names", () => {
  const message = new ErrorMessage('A');
  expect([message.getPrimary(), message.getSecondary(), `${message}`]).toEqual(['A', [], 'A']);
  message.setPrimary('B').setSecondary(['b']);
  expect([message.main, message.additional, message.primary, message.secondary]).toEqual([
    'B',
    ['b'],
    'B',
    ['b'],
  ]);
  Object.assign(message, { primary: 'C', secondary: ['c'] });
  expect([message.main, message.additional]).toEqual(['C', ['c']]);
});

test('its JSON holds nothing raw, and resolves to the same message', async () => {
  const message = await resolve(REPLY);
  const text = JSON.stringify(message);
  const config = ErrorMessageConfig.from({ custom: 'no', http: { custom: 'no' } });

  expect(text).not.toContain('hush');
  expect(ErrorMessage.fromJSON(JSON.parse(text))).toEqual(message);
  expect(await resolveErrorMessage(JSON.parse(text), config)).toEqual(message);
  expect(resolveErrorMessageSync(message, config)).toBe(message);
  expect(() => ErrorMessage.fromJSON({ main: 5 })).toThrow(TypeError);
});

test("messages and configs work inside Vue's proxies", async () => {
  const config = reactive(
    ErrorMessageConfig.from({
      http: { status: { 409: 'Mine.' } },
      patterns: [{ name: 'a', condition: /^x/g, message: 'X' }],
    }),
  );
  const message = ref(
    await resolveErrorMessage(await fail(REPLY), config.extend(config).setDefault('D')),
  );

  expect(message.value.toJSON()).toMatchObject({ main: 'Mine.', fields: { a: ['Too short.'] } });
  expect(message.value.fields.clear('a').any()).toBe(false);
  expect(resolveErrorMessageSync('xy', config).main).toBe('X');
});

test('FieldErrors', () => {
  const fields = new FieldErrors()
    .add({ 'items.0.qty': 'A', itemsTotal: ['B', 'C'], none: [] })
    .add({ itemsTotal: ['C', 'D'] });

  expect([
    fields.any(),
    fields.has('items'),
    fields.has('items.0'),
    fields.has('item'),
    fields.has('none'),
    fields.has('constructor'),
  ]).toEqual([true, true, true, false, false, false]);
  expect([
    fields.get('itemsTotal'),
    fields.get('x'),
    fields.getFirst('itemsTotal'),
    fields.getFirst('x'),
  ]).toEqual([['B', 'C', 'D'], [], 'B', null]);
  expect(fields.clear('items').toJSON()).toEqual({ itemsTotal: ['B', 'C', 'D'] });
  expect(fields.clear().any()).toBe(false);
});
