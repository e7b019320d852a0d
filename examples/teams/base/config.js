import { ErrorMessageConfig } from 'error-message-resolver';
import { de, lt } from 'error-message-resolver/locales';
import catalog from './catalog.json' with { type: 'json' };

/** What the whole company shares. In a browser, add `language: () => i18next.language`. */
export const base = ErrorMessageConfig.from({
  locales: [de, lt],
  catalog,
  handling: {
    codes: {
      account_frozen: { action: 'contact' },
      // The shared database layer sends this code. It needs no catalog entry in any language.
      E_UNIQUE: { means: 'already_exists' },
    },
  },
  onGap: ({ type, code, field, language }) => console.warn('  gap:', type, field ?? code, language),
});
