import { resolveErrorMessage } from 'error-message-resolver';
import { payments } from './payments/config.js';
import { shop } from './shop/config.js';

const FAILURES = [
  [payments, 402, { error: 'insufficient_funds', missing: '€12' }],
  [
    payments,
    422,
    {
      errors: [
        { field: 'iban', code: 'bank_not_served' },
        { field: 'amount', message: 'must be > 0' },
      ],
    },
  ],
  [payments, 403, { error: 'account_frozen' }],
  [shop, 409, { code: 'low_stock', params: { left: 2 } }],
  [shop, 404, {}],
  [shop, 400, { code: 'shop_closed' }],
];

for (const language of ['en-GB', 'de-CH', 'lt']) {
  console.log(language);
  for (const [config, status, body] of FAILURES) {
    const error = Response.json(body, { status });
    const { main, additional } = await resolveErrorMessage(error, config, { language });
    console.log(`  ${status}`, main, ...additional);
  }
}
