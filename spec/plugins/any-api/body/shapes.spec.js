import { explainErrorMessage } from 'error-message-resolver/debug';
import { expect, test } from 'vitest';
import { SHAPES } from '../../../../lib/plugins/any-api/body/shapes.ts';
import { answered } from '../../../support/errors.js';

const TEXT = 'Pick a later day.';

// The shape's name, a body that has it, and the fields that come out. The status is 422 unless given.
// prettier-ignore
const EXAMPLES = [
  ['item of a batch', { results: [{ success: true, message: 'Saved.' }, { success: false, message: TEXT }] }, [], 207],
  ['field error under an unknown name', { message: 'Not saved.', rejected: [{ field: 'start', message: TEXT }] }, ['start']],
  ['data beside the error', { message: TEXT, user: { bio: 'Must love dogs.' } }, []],
  ['details for developers', { message: TEXT, details: [{ '@type': 'google.rpc.DebugInfo', detail: 'The lock is held.' }] }, []],
  ['help beside a message', { message: TEXT, details: [{ description: 'Read the guide.', url: '/guide' }] }, []],
  ['wrapper of errors', { errors: { start: [TEXT] } }, ['start']],
  ['record', { error: TEXT, data: { id: 5, message: 'Happy birthday!' } }, []],
  ['messages by rule', { errors: { start: { required: TEXT } } }, ['start']],
  ['form with a field named message or code', { errors: { start: TEXT, message: 'Say more.' } }, ['start', 'message']],
  ['error', { code: 'too_early', message: TEXT }, []],
  ['list of messages', { errors: { start: { messages: [TEXT] } } }, ['start']],
  ['map of fields', { start: [TEXT] }, ['start']],
  ['envelope', { title: TEXT }, []],
];

test.each(EXAMPLES)('%s', async (name, body, fields, status = 422) => {
  const { shapes, message } = await explainErrorMessage(answered(status, body));
  expect(shapes).toContain(name);
  expect(status === 207 ? message.additional[0] : message.main).toContain(TEXT);
  expect(Object.keys(message.fields.toJSON())).toEqual(fields);
});

test('every shape has an example', () => {
  expect(EXAMPLES.map(([name]) => name)).toEqual(SHAPES.map(({ name }) => name));
});
