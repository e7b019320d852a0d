import { expect, test } from 'vitest';
import { useAxios } from '../../support/errors.js';

const { resolve } = useAxios();

test.each([
  [{ 'x-request-id': 'c', 'x-correlation-id': 'b', 'paysera-correlation-id': 'a' }, 'a'],
  [{ 'x-request-id': 'c', 'x-correlation-id': 'b' }, 'b'],
  [{ 'cf-ray': 'd', 'x-amzn-requestid': 'c' }, 'c'],
  [{}, 'in-body'],
  [{ 'x-request-id': '<b>1</b>' }, 'in-body'],
  [{ 'x-request-id': 'call us now' }, 'in-body'],
  [{ 'x-request-id': 'a'.repeat(128) }, 'a'.repeat(128)],
  [{ 'x-request-id': 'a'.repeat(129) }, 'in-body'],
])('%j', async (headers, reference) => {
  expect((await resolve({ status: 500, headers, body: { request_id: 'in-body' } })).reference).toBe(
    reference,
  );
});

test('setReferenceHeaders replaces the list', async () => {
  const config = { http: { referenceHeaders: ['X-Ticket'] } };
  expect(
    (await resolve({ status: 500, headers: { 'x-ticket': 't', 'x-request-id': 'r' } }, config))
      .reference,
  ).toBe('t');
  expect((await resolve({ status: 500, headers: { 'x-request-id': 'r' } }, config)).reference).toBe(
    null,
  );
});

test.each([400, 401, 403, 404, 409, 422, 429, 500, 503, 599])(
  'the line on a %i',
  async (status) => {
    const { additional, reference } = await resolve({ status, headers: { 'x-request-id': 'r' } });
    expect(reference).toBe('r');
    expect(additional).toEqual([400, 404, 422, 429].includes(status) ? [] : ['Reference: r']);
  },
);
