import { resolveErrorMessageSync } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { answered } from '../../../support/errors.js';

const fieldsOf = (name) =>
  Object.keys(
    resolveErrorMessageSync(answered(422, { errors: { [name]: ['Check this.'] } })).fields.toJSON(),
  );

test.each([
  'home.address.city',
  'opt.in.email',
  'invoice.total.net',
  'line-items.price.net',
  'user.profile.org',
  'company.internal',
  'notes.internal.text',
  'user.local',
  'config.env',
  'event.ts',
  'skills.java',
  'sk_number',
  'company.sk_number',
  'address.sk_line1',
  'title.sk-SK',
  'domains.shop.com',
  'allowed.10.1.2.3',
  'billingAddressLine2ForInternational',
  'items.9f8c2a7be1d44c0f8a3b5d6e7f801234.qty',
])('%s is a field', (name) => {
  expect(fieldsOf(name)).toEqual([name]);
});

test.each([
  'db-prod-01.internal',
  'web-3.corp',
  'orders.default.svc.cluster.local',
  'localhost:5432',
  'pay.shop.com:8443',
  'cache:6379',
  '10.1.2.3',
  'redis://cache',
  '/var/www/shop',
  '/home/deploy/shop/.env',
  'C:\\inetpub\\shop',
  'sk_live_1a2b',
  'eyJhbGciOiJIUzI1NiJ9',
])('%s is none, and its message is about the whole form', (name) => {
  const message = resolveErrorMessageSync(answered(422, { errors: { [name]: ['Look again.'] } }));
  expect([message.main, message.fields.toJSON()]).toEqual(['Look again.', {}]);
});

test.each([
  [{ request: ['This field is required.'] }, ['request']],
  [{ email: ['Too short.'], links: ['Enter a valid URL.'] }, ['email', 'links']],
  [{ email: ['Too short.'], help: ['See our guide.'], trace: ['at save'] }, ['email']],
  [{ errors: { email: 'Too short.', reasons: 'Name one.' } }, ['email', 'reasons']],
])('a name that bodies use for other things may be a field: %j', (body, fields) => {
  expect(Object.keys(resolveErrorMessageSync(answered(400, body)).fields.toJSON())).toEqual(fields);
});
