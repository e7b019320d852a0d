import { explainErrorMessage } from 'error-message-resolver/debug';

/**
 * Asks the library for the labels that it gives these fields, in the user's language. A message's
 * JSON lists the labels of the fields that have no line, and a custom message leaves them all so.
 */
export async function labelsOf(paths, config, language) {
  const errors = paths.map((field) => ({ field, message: 'Please check this.' }));
  const { message } = await explainErrorMessage(
    Response.json({ errors }, { status: 422 }),
    config.extend({ http: { custom: 'Labels only' } }),
    { language },
  );
  return new Map(Object.entries(message.toJSON().labels ?? {}));
}
