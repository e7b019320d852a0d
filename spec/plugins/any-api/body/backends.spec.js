import { resolveErrorMessage } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod-3';
import { BACKENDS } from '../../../support/backends.js';
import { answered } from '../../../support/errors.js';
import { useServer } from '../../../support/server.js';

const server = useServer();

test.each(BACKENDS)('$name', async (backend) => {
  const { status, body, main, fields = {} } = backend;
  const message = await resolveErrorMessage(await fetch(server.url({ status, body })));

  if (main) expect(message.main).toBe(main);
  else expect(message.rule).toBe('builtIn');
  expect(message.fields.toJSON()).toEqual(fields);
  for (const key of ['code', 'reference', 'waitSeconds']) {
    if (key in backend) expect(message[key], key).toBe(backend[key]);
  }
  expect(await resolveErrorMessage(answered(status, body))).toEqual(message);
});

const zodError = (z) =>
  z
    .object({
      email: z.string().min(3, 'Enter an email.'),
      items: z.array(z.object({ qty: z.number().min(1, 'Order one.') })),
    })
    .safeParse({ email: '', items: [{ qty: 1 }, { qty: 0 }] }).error;
const NESTED = { email: ['Enter an email.'], 'items.1.qty': ['Order one.'] };
const FLAT = { email: ['Enter an email.'], items: ['Order one.'] };

const ZOD_FORMS = [
  ['3 error', zodError(zod3), NESTED],
  ['3 issues', zodError(zod3).issues, NESTED],
  ['3 format', zodError(zod3).format(), NESTED],
  ['3 flatten', zodError(zod3).flatten(), FLAT],
  ['4 error', zodError(zod4), NESTED],
  ['4 message', zodError(zod4).message, NESTED],
  ['4 issues', zodError(zod4).issues, NESTED],
  ['4 formatError', zod4.formatError(zodError(zod4)), NESTED],
  ['4 treeifyError', zod4.treeifyError(zodError(zod4)), NESTED],
  ['4 flattenError', zod4.flattenError(zodError(zod4)), FLAT],
  ['4 fieldErrors', zod4.flattenError(zodError(zod4)).fieldErrors, FLAT],
];

test.each(ZOD_FORMS)('Zod %s, alone or under any usual key', async (_, form, fields) => {
  const wrapped = ['error', 'errors', 'data', 'details', 'message'].map((key) => ({ [key]: form }));
  for (const body of [form, ...wrapped]) {
    const message = await resolveErrorMessage(await fetch(server.url({ status: 400, body })));
    expect([message.main, message.fields.toJSON()], JSON.stringify(body)).toEqual([
      'Enter an email.',
      fields,
    ]);
  }
});

test.each([
  ['body.user.name', 'user.name'],
  ['/data/attributes/firstName', 'firstName'],
  ['#/a/0/b', 'a.0.b'],
  ['$.Items[2].Qty', 'Items.2.Qty'],
  ['user[address][zip]', 'user.address.zip'],
  ['/a~1b/c~0d', 'a/b.c~d'],
  ['.address.zip', 'address.zip'],
  ['body', 'body'],
  ['__proto__.x', '__proto__.x'],
])('the path %s is written %s', async (sent, path) => {
  const { fields } = await resolveErrorMessage(
    answered(422, { errors: { [sent]: ['Check this.'] } }),
  );
  expect(Object.keys(fields.toJSON())).toEqual([path]);
});
