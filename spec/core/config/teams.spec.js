import { setTimeout as sleep } from 'node:timers/promises';
import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { base } from '../../../examples/teams/base/config.js';
import { payments } from '../../../examples/teams/payments/config.js';
import { shop } from '../../../examples/teams/shop/config.js';
import { useAxios } from '../../support/errors.js';

const { fail } = useAxios();

test('two teams and three languages resolve at the same time from one base', async () => {
  const before = JSON.stringify(base.getCatalog());
  const funds = await fail({ status: 402, body: { error: 'insufficient_funds', missing: '€5' } });
  const frozen = await fail({ status: 403, body: { error: 'account_frozen' } });
  const missing = await fail({ status: 404 });
  const blank = await fail({ status: 422, body: { errors: { iban: ["can't be blank"] } } });
  // Uneven pauses make the resolutions interleave.
  let calls = 0;
  const slow = ErrorMessageConfig.from({ translator: () => sleep((calls++ * 7) % 11) });
  const cases = [
    [payments, 'en', funds, 'Add €5 to send this payment.'],
    [payments, 'de', funds, 'Für diese Zahlung fehlen €5.'],
    [payments, 'lt', blank, 'Sąskaitos numeris: Užpildykite šį lauką.'],
    [payments, 'de', blank, 'Kontonummer: Füllen Sie dieses Feld aus.'],
    [shop, 'en', funds, 'Your gift card does not cover this order.'],
    [shop, 'lt', frozen, 'Ši paskyra užblokuota.'],
    [shop, 'de', missing, 'Dieses Produkt wird nicht mehr verkauft.'],
  ];

  const messages = await Promise.all(
    cases.map(([config, language, error]) =>
      resolveErrorMessage(error, config.extend(slow), { language }),
    ),
  );
  expect(messages.map(String)).toEqual(cases.map((row) => row[3]));
  expect(JSON.stringify(base.getCatalog())).toBe(before);
});
