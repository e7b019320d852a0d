// @vitest-environment jsdom
import '@angular/compiler';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  HttpClient,
  HttpContext,
  provideHttpClient,
  withFetch,
  withInterceptors,
} from '@angular/common/http';
import { enableProdMode, provideZonelessChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { configureStore } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';
import * as Sentry from '@sentry/browser';
import { MutationObserver } from '@tanstack/react-query';
import { cleanup, renderHook } from '@testing-library/react';
import axios from 'axios';
import { en } from 'error-message-resolver/locales';
import { firstValueFrom, retry } from 'rxjs';
import useSWR from 'swr';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { abortSoon, caught } from '../support/errors.js';
import { loadRecipe } from './load-recipe.js';
import { hang, reset, useServer } from '../support/server.js';

enableProdMode();
const server = useServer();
const client = axios.create({ adapter: 'http' });
const oneHandler = await loadRecipe('toasts', 'One handler');
const { not_found, network_error, unconfirmed } = en.messages;
const BUSY = { status: 503, headers: { 'retry-after': '120', 'x-request-id': 'r-1' } };
const BUSY_LINES = [
  expect.stringContaining('not available'),
  'Try again in 2 minutes.',
  'Reference: r-1',
];

let toasts;
let notify;
beforeEach(() => {
  const own = (toasts = []);
  ({ notify } = oneHandler({ toast: (main, additional) => own.push([main, ...additional]) }));
});
afterEach(cleanup);

/** Waits for these toasts, and a little longer for any that should not come. */
async function expectToasts(...expected) {
  await expect.poll(() => toasts).toEqual(expected);
  await sleep(30);
  expect(toasts).toEqual(expected);
}

async function fetchOrThrow(url, init) {
  const response = await fetch(url, init);
  if (!response.ok) throw response;
}

describe('TanStack Query', async () => {
  const recipe = await loadRecipe('recipes', 'TanStack Query');
  const mutate = (options) =>
    caught(new MutationObserver(recipe({ notify }).queryClient, options).mutate());

  test('queries that are retried and fail together give one toast', async () => {
    const { queryClient } = recipe({ notify });
    const queryFn = vi.fn(() => fetchOrThrow(server.url(BUSY)));
    const load = (key) =>
      queryClient.fetchQuery({ queryKey: [key], queryFn, retry: 3, retryDelay: 1 });
    await Promise.allSettled(['a', 'b'].map(load));
    expect(queryFn).toHaveBeenCalledTimes(8);
    await expectToasts(BUSY_LINES);
  });

  test('a mutation may have gone through, and a query by POST has not', async () => {
    await mutate({ mutationFn: () => fetchOrThrow(server.url(reset), { method: 'POST' }) });
    const queryFn = () => client.post(server.url(reset));
    await caught(recipe({ notify }).queryClient.fetchQuery({ queryKey: ['a'], queryFn }));
    await expectToasts([unconfirmed], [network_error]);
  });

  test('each can opt out', async () => {
    const send = () => fetchOrThrow(server.url(BUSY));
    const meta = { silent: true };
    await mutate({ mutationFn: send, meta });
    await caught(
      recipe({ notify }).queryClient.fetchQuery({ queryKey: ['a'], queryFn: send, meta }),
    );
    await expectToasts();
  });
});

describe('RTK Query', async () => {
  const recipe = await loadRecipe('recipes', 'RTK Query');

  function start(endpoint, reply) {
    const api = createApi({
      baseQuery: recipe({ notify, baseUrl: server.origin }).baseQuery,
      endpoints: (build) => ({
        load: build.query({ query: (url) => url }),
        quiet: build.query({ query: (url) => url, extraOptions: { silent: true } }),
        save: build.mutation({ query: (url) => ({ url, method: 'POST' }) }),
      }),
    });
    const store = configureStore({
      reducer: { api: api.reducer },
      middleware: (defaults) => defaults().concat(api.middleware),
    });
    return store.dispatch(api.endpoints[endpoint].initiate(server.url(reply)));
  }

  test('the toast and the stored error have the wait and the reference', async () => {
    const { error } = await start('load', BUSY);
    expect([error.main, ...error.additional]).toEqual(BUSY_LINES);
    await expectToasts(BUSY_LINES);
  });

  test('a mutation may have gone through, and a query has not', async () => {
    await start('save', reset);
    await start('load', reset);
    await expectToasts([unconfirmed], [network_error]);
  });

  test('an endpoint that opts out and an aborted request give no toast', async () => {
    expect((await start('quiet', { status: 404 })).error.main).toBe(not_found);
    const request = start('save', hang);
    await sleep(30);
    request.abort();
    await expectToasts();
  });
});

describe('SWR', async () => {
  const recipe = await loadRecipe('recipes', 'SWR');

  /** Uses a key, and notes each pause before a retry in place of waiting for it. */
  function use(reply, method = 'get') {
    const pauses = [];
    const { swrConfig } = recipe({ notify, setTimeout: (run, ms) => (pauses.push(ms), run()) });
    const url = server.url(reply);
    renderHook(() => useSWR(url, () => client[method](url), { ...swrConfig, dedupingInterval: 0 }));
    return pauses;
  }

  test.each([
    ['a lost read three times', reset, 'get', [2000, 4000, 8000], [network_error]],
    ["an outage after the server's wait", BUSY, 'get', [120_000, 120_000, 120_000], BUSY_LINES],
    ['no refusal', { status: 404 }, 'get', [], [not_found]],
    ['no write that may have gone through', reset, 'post', [], [unconfirmed]],
  ])('retries %s', async (_, reply, method, expected, lines) => {
    const pauses = use(reply, method);
    await expectToasts(lines);
    expect(pauses).toEqual(expected);
  });
});

describe('Angular', async () => {
  const recipe = await loadRecipe('recipes', 'An Angular interceptor');

  async function start() {
    const { showErrors, SILENT } = recipe({ notify });
    const app = await createApplication({
      providers: [
        provideZonelessChangeDetection(),
        provideHttpClient(withFetch(), withInterceptors([showErrors])),
      ],
    });
    onTestFinished(() => app.destroy());
    return { http: app.injector.get(HttpClient), SILENT };
  }
  const failure = (request) => caught(firstValueFrom(request));

  test('a request that is retried gives one toast, and keeps its error', async () => {
    const { http } = await start();
    expect((await failure(http.get(server.url(BUSY)).pipe(retry(2)))).status).toBe(503);
    await expectToasts(BUSY_LINES);
  });

  test('a POST may have gone through, unless it has an idempotency key', async () => {
    const { http } = await start();
    await failure(http.post(server.url(reset), {}));
    await failure(http.post(server.url(reset), {}, { headers: { 'Idempotency-Key': 'k' } }));
    await expectToasts([unconfirmed], [network_error]);
  });

  test('a request can opt out', async () => {
    const { http, SILENT } = await start();
    await failure(http.get(server.url(BUSY), { context: new HttpContext().set(SILENT, true) }));
    await expectToasts();
  });
});

test('Sentry gets bugs, timeouts and faults of the server, and nothing expected', async () => {
  let received = '';
  const inbox = server.url(async (request, response) => {
    const envelope = await text(request);
    received += envelope;
    response.end();
  });
  (await loadRecipe('recipes', 'Sentry'))({ dsn: `${inbox.replace('//', '//key@')}/1` });
  onTestFinished(() => Sentry.close());

  const errors = {
    refused: await caught(client.get(server.url({ status: 422 }))),
    lost: await caught(client.get(server.url(reset))),
    cancelled: await caught(client.get(server.url(hang), { signal: abortSoon() })),
    timeout: await caught(client.get(server.url(hang), { timeout: 20 })),
    fault: await caught(client.get(server.url({ status: 500 }))),
    bug: new TypeError('total is not a function'),
  };
  for (const [name, error] of Object.entries(errors)) {
    Sentry.captureException(error, { tags: { case: name } });
  }
  Sentry.captureMessage('A note.', { tags: { case: 'note' } });
  await Sentry.flush();
  const cases = [...received.matchAll(/"case":"(\w+)"/g)].map(([, name]) => name);
  expect(cases.sort()).toEqual(['bug', 'fault', 'note', 'timeout']);
});
