// Sends real requests that fail in eleven ways, and prints what a user would read for each.
import { readFileSync } from 'node:fs';
import axios from 'axios';
import { isCancelledError, resolveErrorMessage } from 'error-message-resolver';
import { lt } from 'error-message-resolver/locales';
import { handleApi, listen, send } from './api.js';
import { config } from './error-config.js';

console.log('The config, from examples/error-config.js:\n');
console.log(readFileSync(new URL('error-config.js', import.meta.url), 'utf8'));

const api = await listen((request, response) => {
  if (request.url === '/api/unavailable')
    send(response, { status: 503, body: 'no healthy upstream' });
  else handleApi(request, response);
});
const gone = await listen(handleApi);
await gone.close();
const client = axios.create({ baseURL: `${api.origin}/api`, proxy: false });

const REQUESTS = {
  'Error code': () => client.get('code'),
  Status: () => client.get('unavailable'),
  Validation: () => client.post('validation'),
  "A validator's default messages": () => client.post('stock'),
  '429 with a wait': () => client.get('rate-limit'),
  '500 with a correlation id': () => client.get('crash'),
  Maintenance: () => client.get('maintenance'),
  Refused: () => client.get(gone.origin),
  Timeout: () => client.get('slow', { timeout: 100 }),
  'A payment that timed out': () => client.post('slow', { amount: 25 }, { timeout: 100 }),
  Cancelled() {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 20);
    return client.get('slow', { signal: controller.signal });
  },
};

const print = (label, lines) => console.log(`  ${label.padEnd(16)}${lines.join('\n'.padEnd(19))}`);

for (const [name, request] of Object.entries(REQUESTS)) {
  try {
    await request();
  } catch (error) {
    const message = await resolveErrorMessage(error, config);
    console.log(`${name} (rule: ${message.rule})`);
    print('error.message', [error.message]);
    const lines = isCancelledError(error) ? ['(nothing)'] : [message.main, ...message.additional];
    print('the user reads', lines);
    if (error.response?.data.code === 'FST_ERR_VALIDATION') {
      const { main, additional } = await resolveErrorMessage(error, config, { locale: lt });
      print('in Lithuanian', [main, ...additional]);
      print('the server said', error.response.data.message.split(', '));
    }
    console.log();
  }
}
await api.close();
