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
])('%s is a field', (name) => {
  expect(fieldsOf(name)).toEqual([name]);
});

test.each([
  'db-prod-01.internal',
  'web-3.corp',
  'orders.default.svc.cluster.local',
  'api.shop.net',
  'pay.shop.com',
  'localhost',
  'cache:6379',
  '10.1.2.3',
  'redis://cache',
  '/var/www/shop',
  '/home/deploy/shop/.env',
  'C:\\inetpub\\shop',
  'sk_live_1a2b',
  'sk-a1B2c3D4',
  'eyJhbGciOiJIUzI1NiJ9',
])('%s is none', (name) => {
  expect(fieldsOf(name)).toEqual([]);
});
