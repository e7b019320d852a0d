import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { explainErrorMessage } from 'error-message-resolver/debug';
import { expect, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { answered, useAxios } from '../support/errors.js';

const { fail } = useAxios();
const reasonsOf = async (error, data) => {
  const { texts } = await explainErrorMessage(error, ErrorMessageConfig.from(data ?? {}));
  return Object.fromEntries(texts.map(({ path, reason }) => [path, reason]));
};

test('tells where each text stood, and what became of it', async () => {
  const body = {
    error: {
      code: 'no_seat',
      message: 'SELECT id FROM seats',
      summary: 'That seat is gone.',
      title: 'No seat.',
    },
    seat: { note: 'By the window' },
  };
  const explanation = await explainErrorMessage(await fail({ status: 409, body }));

  expect(explanation.texts.find(({ shown }) => shown)).toEqual({
    text: 'That seat is gone.',
    path: 'error.summary',
    shown: true,
    reason: null,
  });
  expect(String(explanation).split('\n')).toEqual([
    'Message: "That seat is gone."',
    'Recogniser: attached response (http 409)',
    'Shapes: wrapper of errors, error, data beside the error',
    'Texts:',
    '  error.code "no_seat": not shown (read as a code)',
    '  error.message "SELECT id FROM seats": not shown (SQL)',
    '  error.summary "That seat is gone.": shown',
    '  error.title "No seat.": not shown (another text is more specific)',
    '  seat.note "By the window": not shown (no evidence that it is a message)',
    'Steps:',
    '  custom: no slot gave a message',
    '  code: no slot gave a message',
    '  pattern: no pattern matched',
    '  status: no slot gave a message',
    '  validation: the reply has no such text to show',
    '  description: the reply gave the message',
  ]);
});

test.each([
  [500, {}, 'server fault'],
  [409, { http: { serverText: 'never' } }, 'setServerText'],
  [409, { http: { status: { 409: 'Ours.' } } }, 'the step "status" came first'],
  [
    409,
    { patterns: [{ name: 'a', condition: 'seat', message: 'Ours.' }] },
    'rewritten by a pattern',
  ],
])('a sentence on a %i with %j', async (status, config, reason) => {
  expect(await reasonsOf(answered(status, { message: 'That seat is gone.' }), config)).toEqual({
    message: reason,
  });
});

test("an error's own message", async () => {
  expect((await reasonsOf(new Error('A bug.'))).message).toMatch('allowOriginal');
});

test('gives the real message, with the deciding step last', async () => {
  const errors = BACKENDS.map(({ status, body }) => answered(status, body));
  for (const error of [...errors, null, await resolveErrorMessage(errors[0])]) {
    const { message, steps } = await explainErrorMessage(error);
    expect(message).toEqual(await resolveErrorMessage(error));
    expect(steps.at(-1).rule).toBe(message.rule);
  }
});

test('tells no listener, and lists their problems itself', async () => {
  const listener = vi.fn();
  const config = ErrorMessageConfig.from({
    custom: () => JSON.parse('{'),
    onError: listener,
    onResolve: listener,
  });
  expect((await explainErrorMessage('x', config)).problems).toEqual(['The slot custom failed']);
  expect(listener).not.toHaveBeenCalled();
});

test("a predicate's third argument allows one text and keeps the filter", async () => {
  const serverText = (text, _, isFit) => isFit || text.startsWith('Type ');
  const errors = ['Type SELECT 1 FROM dual to go on.', 'SELECT id FROM users', 'Too late.'];
  const { main, additional } = await resolveErrorMessage(
    answered(400, { errors }),
    ErrorMessageConfig.from({ http: { serverText } }),
  );
  expect([main, ...additional]).toEqual([errors[0], errors[2]]);
});
