import { resolveErrorMessage, UserError } from 'error-message-resolver';
import { payments } from './payments/config.js';
import { shop } from './shop/config.js';

const reply = (status, body) => Response.json(body, { status });

const FAILURES = [
  [payments, reply(402, { error: 'insufficient_funds', missing: '€12' })],
  [
    payments,
    reply(422, {
      errors: [
        { field: 'iban', code: 'bank_not_served' },
        { field: 'amount', message: 'must be > 0' },
      ],
    }),
  ],
  [payments, reply(403, { error: 'account_frozen' })],
  [payments, reply(400, { code: 'E_UNIQUE', message: 'Would violate uniqueness constraint' })],
  [shop, new UserError('Only 2 are left.', { code: 'low_stock', params: { left: 2 } })],
  [shop, reply(404, {})],
  [shop, reply(409, { code: 'withdrawn', message: 'This socket is out of stock.' })],
];

for (const language of ['en-GB', 'de-CH', 'lt']) {
  console.log(language);
  for (const [config, error] of FAILURES) {
    const { main, additional, action } = await resolveErrorMessage(error, config, { language });
    console.log(' ', main, ...additional, action ? `[${action}]` : '');
  }
}
