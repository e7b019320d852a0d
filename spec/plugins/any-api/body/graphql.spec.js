import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { buildSchema, graphql } from 'graphql';
import { request } from 'graphql-request';
import { expect, test } from 'vitest';
import { useServer } from '../../../support/server.js';

const server = useServer();
const schema = buildSchema(`
  input Filter { title: String }
  type Shelf { title: String }
  type Query { shelf(filter: Filter): Shelf }
`);
const OWN_TEXT = 'The shelf "Birds" is closed.';
const rootValue = {
  shelf() {
    throw new Error(OWN_TEXT);
  },
};

async function resolveQuery(source, config) {
  const url = server.url({ status: 200, body: await graphql({ schema, source, rootValue }) });
  return resolveErrorMessage(await request(url, source).catch((error) => error), config);
}

test.each([
  '{ shelf { titel } }',
  '{ shelf }',
  '{ shelf { ...Missing } }',
  '{ shelf { title @loud } }',
  '{ shelf(filter: { colour: 1 }) { title } }',
  '{ shelf { title } } fragment Spare on Shelf { title }',
])('a mistake in the query %s is not shown', async (source) => {
  const message = await resolveQuery(source);
  expect(message.main).toBe('Something went wrong. Try again.');
  expect([message.kind, message.fields.any()]).toEqual(['http', false]);
});

test('patterns still see a mistake in the query', async () => {
  const config = ErrorMessageConfig.from({
    patterns: [{ name: 'oldApp', condition: 'Cannot query field', message: 'Update the app.' }],
  });
  expect((await resolveQuery('{ shelf { titel } }', config)).main).toBe('Update the app.');
});

test("a resolver's own sentence is shown, whatever it quotes", async () => {
  expect((await resolveQuery('{ shelf { title } }')).main).toBe(OWN_TEXT);
});

test('an error with a code alone has no field named extensions', async () => {
  const url = server.url({
    status: 200,
    body: { errors: [{ extensions: { code: 'FORBIDDEN' } }] },
  });
  const message = await resolveErrorMessage(
    await request(url, '{ shelf }').catch((error) => error),
  );
  expect(message.toJSON()).toMatchObject({ code: 'FORBIDDEN', action: 'contact' });
  expect(message.fields.any()).toBe(false);
});
