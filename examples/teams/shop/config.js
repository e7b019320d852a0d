import { ErrorMessageConfig } from 'error-message-resolver';
import { base } from '../base/config.js';
import catalog from './catalog.json' with { type: 'json' };

export const shop = base.extend(ErrorMessageConfig.from({ catalog }));
