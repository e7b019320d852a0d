import { base } from '../base/config.js';
import catalog from './catalog.json' with { type: 'json' };

export const payments = base.extend({
  catalog,
  handling: { codes: { insufficient_funds: { action: 'pay', field: 'amount' } } },
});
