// Every entry point must load in both module formats, and share the core's classes.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const names = ['', '/axios', '/vue', '/react', '/nuxt', '/i18next', '/debug', '/lazy'];
  const [core, forAxios, forVue, ...others] = await Promise.all(
    names.map((name) => load(`error-message-resolver${name}`)),
  );
  for (const entry of others) assert(Object.keys(entry).length);
  assert(forVue.useErrorMessage('oops').value instanceof core.ErrorMessage);

  const instance = (await load('axios')).default.create({
    adapter: () => Promise.reject(new Error('oops')),
  });
  forAxios.attachErrorMessages(instance);
  await assert.rejects(
    instance.get('/'),
    (error) => error.errorMessage instanceof core.ErrorMessage,
  );
}
