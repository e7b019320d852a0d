import { createErrorResolver, ErrorMessageConfig } from 'error-message-resolver';

const config = ErrorMessageConfig.from({
  http: { errorData: { email_taken: 'That email already has an account. Sign in instead.' } },
});

// The server imports this as it is. The browser gets it through lazy-errors.ts.
export default createErrorResolver(config);
