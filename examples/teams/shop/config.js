import { trustedServerText } from 'error-message-resolver';
import { base } from '../base/config.js';
import catalog from './catalog.json' with { type: 'json' };

// The shop's server writes its messages for customers.
export const shop = base.extend({ catalog, http: { serverText: trustedServerText } });
