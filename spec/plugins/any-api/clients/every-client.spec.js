import {
  isCancelledError,
  isHttpError,
  isNetworkError,
  isTimeoutError,
  resolveErrorMessage,
} from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import { describe, expect, test } from 'vitest';
import { CLIENTS } from '../../../support/clients.js';
import { abortSoon, caught } from '../../../support/errors.js';
import { hang, reset, resetMidBody, useServer } from '../../../support/server.js';

const server = useServer();
const BLANK = {
  action: 'retry',
  additional: [],
  status: null,
  code: null,
  fields: {},
  waitSeconds: null,
  reference: null,
  retryable: true,
  parameters: [],
};
const NETWORK = { main: en.messages.network_error, kind: 'network', rule: 'network' };

const FAILURES = {
  422: {
    reply: {
      status: 422,
      body: { code: 'bad_form', errors: { 'items[0].qty': ['Order at least one.'] } },
    },
    expected: {
      main: 'Quantity: Order at least one.',
      kind: 'http',
      action: 'fix',
      status: 422,
      code: 'bad_form',
      rule: 'validation',
      retryable: false,
      fields: { 'items.0.qty': ['Order at least one.'] },
    },
  },
  429: {
    reply: {
      status: 429,
      headers: { 'Retry-After': '90' },
      body: { message: 'Slow down a little.' },
    },
    expected: {
      main: 'Slow down a little.',
      kind: 'http',
      status: 429,
      rule: 'description',
      action: 'wait',
      waitSeconds: 90,
      additional: ['Try again in 2 minutes.'],
    },
  },
  'HTML 502': {
    reply: {
      status: 502,
      headers: { 'content-type': 'text/html', 'X-Request-Id': 'r-7' },
      body: '<h1>Bad Gateway</h1>',
    },
    expected: {
      main: en.messages.unavailable,
      kind: 'http',
      status: 502,
      rule: 'builtIn',
      reference: 'r-7',
      additional: ['Reference: r-7'],
    },
  },
  refused: { expected: NETWORK },
  reset: { reply: reset, expected: NETWORK },
  'reset mid-body': { reply: resetMidBody(200), expected: NETWORK },
  timeout: {
    reply: hang,
    options: () => ({ timeout: 60 }),
    expected: { main: en.messages.timeout, kind: 'timeout', rule: 'timeout' },
  },
  abort: {
    reply: hang,
    options: () => ({ signal: abortSoon() }),
    expected: {
      main: en.messages.cancelled,
      kind: 'cancelled',
      rule: 'cancelled',
      action: undefined,
      retryable: false,
    },
  },
};

/** What a client drops before the app sees its error. */
const LOSSES = {
  tRPC: { 'HTML 502': { ...BLANK, main: en.messages.unknown, retryable: false } },
  'RTK Query': {
    429: { waitSeconds: null, additional: [] },
    'HTML 502': { reference: null, additional: [] },
  },
};

describe.each(Object.entries(CLIENTS))('%s', (client, request) => {
  test.each(Object.entries(FAILURES))('%s', async (failure, { reply, options, expected }) => {
    const error = await caught(
      request(reply ? server.url(reply) : server.refused, options?.() ?? {}),
    );
    const wanted = { ...BLANK, ...expected, ...LOSSES[client]?.[failure] };

    for (const thrown of [error, new Error('Could not save', { cause: error })]) {
      const { lines, ...members } = (await resolveErrorMessage(thrown)).toJSON();
      expect(members).toEqual(wanted);
      expect(lines.map(({ text }) => text)).toEqual([wanted.main, ...wanted.additional]);
      expect(isHttpError(thrown)).toBe(true);
      expect(isNetworkError(thrown)).toBe(['network', 'timeout'].includes(wanted.kind));
      expect(isTimeoutError(thrown)).toBe(wanted.kind === 'timeout');
      expect(isCancelledError(thrown)).toBe(wanted.kind === 'cancelled');
    }
  });
});
