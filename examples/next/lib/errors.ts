import { ErrorMessageConfig } from 'error-message-resolver';

// A config holds functions, so it cannot be a prop of a client component. Each side imports it.
export const config = ErrorMessageConfig.from({
  http: { errorData: { email_taken: 'That email already has an account. Sign in instead.' } },
});
