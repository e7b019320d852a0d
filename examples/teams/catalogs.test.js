import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkCatalog } from 'error-message-resolver/debug';
import { payments } from './payments/config.js';
import { shop } from './shop/config.js';

// Each team lists the codes that its API can send.
test('payments has every code in every language', () => {
  const codes = ['account_frozen', 'insufficient_funds', 'bank_not_served'];
  assert.deepEqual(checkCatalog(payments.getCatalog(), codes), []);
});

test('the shop has every code in every language', () => {
  const codes = ['account_frozen', 'insufficient_funds', 'low_stock'];
  assert.deepEqual(checkCatalog(shop.getCatalog(), codes), []);
});
