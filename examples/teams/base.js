import { ErrorMessageConfig } from 'error-message-resolver';

/** What the whole company shares. */
export const base = ErrorMessageConfig.from({
  http: {
    status: { 403: "Ask your team's owner for access." },
    errorData: { account_frozen: 'This account is frozen. Contact support.' },
    fieldLabels: { iban: 'Account number' },
  },
});
