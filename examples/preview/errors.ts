import { ErrorMessageConfig } from 'error-message-resolver';
import { de, he } from 'error-message-resolver/locales';
import catalog from './catalog.json' with { type: 'json' };

export const config: ErrorMessageConfig = ErrorMessageConfig.from({
  locales: [de, he],
  catalog,
  handling: { status: { 409: { action: 'fix' } } },
});
