// Runs with no peer installed. A config from either module format must work with either resolver.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'error-message-resolver';
import { lt } from 'error-message-resolver/locales';

const require = createRequire(import.meta.url);
const cjs = require('error-message-resolver');
assert.deepEqual(Object.keys(cjs).sort(), Object.keys(esm));
assert.deepEqual(require('error-message-resolver/locales').lt, lt);
assert.deepEqual(require('error-message-resolver/locales/lt').lt, lt);
assert.equal((await import('error-message-resolver/locales/zh-Hant')).zhHant.code, 'zh-Hant');
assert.equal(require('dayjs').duration, undefined, 'Importing must not extend dayjs');

for (const resolver of [esm, cjs]) {
  for (const { ErrorMessageConfig } of [esm, cjs]) {
    const team = ErrorMessageConfig.from({
      http: { tooManyRequests: (_, wait) => wait.humanize() },
    });
    const config = new resolver.ErrorMessageConfig().extend(team);
    const message = await resolver.resolveErrorMessage(
      new Response('', { status: 429, headers: { 'retry-after': '120' } }),
      config,
    );
    assert.equal(message.main, '2 minutes');
    assert.deepEqual(esm.resolveErrorMessageSync(message).toJSON(), message.toJSON());
  }
  assert(resolver.isNetworkError(new TypeError('fetch failed')));
}
