/* global REFUSED_URL */
import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';

/** Each gives the response, or throws what the client throws. */
const CLIENTS = {
  axios: (url, options) => axios(url, options),
  async fetch(url, { method, timeout, signal = AbortSignal.timeout(timeout) }) {
    const response = await fetch(url, { method, signal });
    if (!response.ok) throw response;
    return response;
  },
  ofetch: (url, options) => ofetch.raw(url, { retry: 0, ...options }),
  ky: (url, options) => ky(url, { retry: 0, ...options }),
};

/** Calls the playground's own server. */
export const askServer = (url, json) => ky.post(url, { json }).json();

async function targetOf(failure, reply) {
  switch (failure) {
    case 'refused':
      return { url: REFUSED_URL };
    case 'timeout':
      return { url: '/api/slow', timeout: 600 };
    case 'cancelled': {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 100);
      return { url: '/api/slow', signal: controller.signal };
    }
    case 'pasted':
      return askServer('/replies', reply);
    default:
      return { url: `/api/${failure}` };
  }
}

/** Makes the request that the controls describe, and gives what an app would resolve. */
export async function failedRequest({ client, method, failure }, reply) {
  const { url, ...options } = await targetOf(failure, reply);
  // No client throws for a 200, so there the app passes on the response itself.
  return CLIENTS[client](url, { method, timeout: 10_000, ...options }).catch((error) => error);
}

/** The errors of fetch, and some of ky's, do not say which method was used. */
export const optionsFor = ({ client, method, language }) =>
  ['fetch', 'ky'].includes(client) && ['POST', 'PATCH'].includes(method)
    ? { language, isWrite: true }
    : { language };
