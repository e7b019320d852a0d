import { resolveErrorMessageSync } from 'error-message-resolver';
import { describe, expect, test } from 'vitest';
import { answered } from '../../../support/errors.js';

const resolve = (status, body) => resolveErrorMessageSync(answered(status, body));
const fieldsOf = (status, body) => Object.keys(resolve(status, body).fields.toJSON());
const TEXT = 'Ask the desk for help.';

describe.each([400, 409, 422])('an echo or a record on a %i', (status) => {
  test.each([
    { data: { password: 'blue heron at dusk' } },
    { data: { password: 'Blue heron at dusk.' } },
    { data: { email: 'a@shop.example', password: 'you must not heron' } },
    { data: { bio: 'I cannot spot a heron.' } },
    { data: { name: 'Bird Club', note: 'Please use the heron gate' } },
    { data: { id: 'c7', title: 'Too good a heron' } },
    { data: [{ id: 1, name: 'heron', description: 'A grey heron.' }] },
    { data: { tags: ['grey heron', 'stork'] } },
    { data: { post: { message: 'A heron!' } } },
    { user: { name: 'Ada Byron', bio: 'I ring each heron.' } },
    { meta: { input: { secret: 'blue heron' } } },
    { details: { count: 2, label: 'Not a heron' } },
    { request: { message: 'A heron is not a stork.' } },
    { cause: { message: 'The heron pool is empty.' } },
  ])('%j is not shown', (members) => {
    for (const summary of [{ message: 'Validation failed' }, { success: false }]) {
      const message = resolve(status, { ...summary, ...members });
      expect(JSON.stringify(message)).not.toContain('heron');
      expect(message.fields.any()).toBe(false);
    }
  });

  test.each(['job', 'data', 'meta'])('a delay under %s is no wait', (key) => {
    expect(resolve(status, { message: TEXT, [key]: { retryDelay: 9 } }).waitSeconds).toBe(null);
  });
});

test('a wait under data counts where the request was not refused for its input', () => {
  for (const status of [423, 429]) {
    expect(resolve(status, { message: TEXT, data: { retry_after: 9 } }).waitSeconds).toBe(9);
  }
});

test.each([
  [{ data: { city: 'is not served' } }, ['city']],
  [{ data: { stadt: 'Die Angabe ist ungültig' } }, ['stadt']],
  [{ city: 'The city is not served', attempts: 2 }, ['city']],
  [{ reasons: { status: [TEXT] } }, ['status']],
  [{ errors: { age: { messages: [TEXT] } } }, ['age']],
  [{ errors: { password: { minLength: TEXT, digit: 'Add a digit.' } } }, ['password']],
  [{ errors: { filter: { maxPrice: TEXT } } }, ['filter.maxPrice']],
  [{ errors: { general: { email: [TEXT] } } }, ['general.email']],
  [{ errors: { general: [TEXT] } }, []],
  [{ errors: { pass: { notBefore: TEXT } } }, ['pass.notBefore']],
  [{ errors: [{ field: 'PhotoRequired', message: TEXT }] }, ['PhotoRequired']],
  [{ errors: [{ name: 'ValidationError', message: TEXT }] }, []],
  [{ found: [{ field: 'city', message: TEXT }] }, ['city']],
  [{ field: 'a', message: 'No.', errors: [{ field: 'b', message: TEXT }] }, ['b']],
  [
    { errors: [{ source: { pointer: '/data/relationships/tags/data/0' }, detail: TEXT }] },
    ['tags'],
  ],
  [{ errors: [{ pointer: '#/pre%C3%A7o', detail: TEXT }] }, ['preço']],
  [{ errors: [{ pointer: '/50%25', detail: TEXT }] }, ['50%25']],
  [{ errors: { 'cache.internal': [TEXT], '10.1.2.3': [TEXT], '/srv/app/a.js': [TEXT] } }, []],
  [{ erros: [{ campo: 'nome', mensagem: TEXT }] }, ['nome']],
  [{ fehler: [{ feld: 'ort', meldung: TEXT }] }, ['ort']],
])('%j has the fields %j', (body, fields) => {
  expect(fieldsOf(422, body)).toEqual(fields);
});

test.each([
  { message: 'Not saved.', cause: [{ code: 'a_b', description: TEXT }] },
  { title: 'Not saved.', problems: [{ title: TEXT }] },
  { errors: [{ message: 'Not saved.', data: { errors: [{ message: TEXT }] } }] },
  { message: 'Not saved.', errors: [{ message: 'Nor this.', errors: [{ message: TEXT }] }] },
  { data: { reason: TEXT } },
  { código: 'x_1', descrição: TEXT },
  { errors: [{ message: 'For the shop.', customerMessage: TEXT }] },
  { bankMessages: [{ code: 'A_1', text: TEXT }] },
  { errore: { messaggio: TEXT } },
])('%j gives its most specific text', (body) => {
  expect(resolve(400, body).main).toBe(TEXT);
});

test.each([
  { errors: [{ message: TEXT, extensions: { category: 'internal' } }] },
  { errors: [{ message: TEXT, extensions: { classification: 'DataFetchingException' } }] },
  { errors: [{ message: TEXT, extensions: { errorType: 'INTERNAL' } }] },
  { jsonrpc: '2.0', error: { code: -32603, message: TEXT } },
  { status: 503, message: TEXT },
  `<s:Fault><faultcode>s:Server</faultcode><faultstring>${TEXT}</faultstring></s:Fault>`,
])('%j on a 200 is a fault of the server', (body) => {
  expect(resolve(200, body).rule).toBe('builtIn');
});

test.each([
  [{ code: 0 }, null],
  [{ code: 'ERROR' }, null],
  [{ status: 'FAILED', type: 'card_error' }, 'card_error'],
  [{ code: 'pay.shop.com' }, null],
  [{ code: 'C:\\inetpub\\a' }, null],
  [{ code: 'redis://cache' }, null],
  [{ code: 'db1.prod.shop.org' }, null],
  [{ code: `pat_${'a1'.repeat(18)}` }, null],
  [{ code: 'sk_live_1a2b' }, null],
  [{ code: 'error.internal' }, 'error.internal'],
  [{ id: 'user.not_found', message: TEXT }, 'user.not_found'],
  [{ type: '/problems/sold-out', title: TEXT }, '/problems/sold-out'],
  [{ type: 'http://10.0.0.5/problems/a', title: TEXT }, null],
  [{ errors: [{ status: '404', detail: TEXT }] }, null],
])('%j has the code %s', (body, code) => {
  expect(resolve(400, body).code).toBe(code);
});

test.each([
  [
    { data: { addDesk: { desk: null, userErrors: [{ field: ['floor'], message: TEXT }] } } },
    ['floor'],
  ],
  [{ data: { addDesk: { code: 'DESK_FULL', message: TEXT } } }, []],
])("a mutation's name in %j is no field", (body, fields) => {
  expect(fieldsOf(200, body)).toEqual(fields);
  expect(resolve(200, body).main).toContain(TEXT);
});
