/* global REFUSED_URL */
import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';

async function fetchReply(url, { json, timeout, signal, method }) {
  return fetch(url, {
    method,
    headers: json && { 'content-type': 'application/json' },
    body: JSON.stringify(json),
    signal: signal ?? AbortSignal.timeout(timeout),
  });
}

const CLIENTS = {
  axios: (url, { json, ...options }) => axios(url, { data: json, ...options }),
  async fetch(url, options) {
    const response = await fetchReply(url, options);
    if (!response.ok) throw response;
  },
  ofetch: (url, { json, ...options }) => ofetch(url, { body: json, retry: 0, ...options }),
  ky: (url, options) => ky(url, { retry: 0, ...options }),
};

const parseHeaders = (text) =>
  text
    .split('\n')
    .map((line) => /^\s*([\w-]+):(.*)/.exec(line))
    .filter(Boolean)
    .map(([, name, value]) => [name, value.trim()]);

/** Makes the request that the controls describe. It always fails. */
export async function request({ client, failure, status, headers, body }) {
  const defaults = { method: 'GET', timeout: 10_000 };
  const send = (url, options) => CLIENTS[client](url, { ...defaults, ...options });
  switch (failure) {
    case 'refused':
      return send(REFUSED_URL);
    case 'timeout':
      return send('/api/slow', { timeout: 600 });
    case 'payment':
      return send('/api/slow', { method: 'POST', json: { amount: 25 }, timeout: 600 });
    case 'cancelled': {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 100);
      return send('/api/slow', { signal: controller.signal });
    }
    case 'pasted': {
      const json = { status: Number(status), headers: parseHeaders(headers), body };
      // No client throws for a 200, so there the app passes the reply on itself.
      if (json.status < 400)
        throw await fetchReply('/api/pasted', { ...defaults, method: 'POST', json });
      return send('/api/pasted', { method: 'POST', json });
    }
    default:
      return send(`/api/${failure}`);
  }
}
