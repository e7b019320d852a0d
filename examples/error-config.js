import {
  ErrorMessageConfig,
  ErrorStatusMessageConfig,
  HttpErrorMessageConfig,
} from 'error-message-resolver';

export const config = new ErrorMessageConfig(
  new HttpErrorMessageConfig()
    .setStatus(new ErrorStatusMessageConfig({ 503: 'The shop is closed. Try again later.' }))
    .setTooManyRequests(
      (response, wait) => wait && `We are busy. Come back in ${Math.ceil(wait.asMinutes())} min.`,
    ),
).setCatalog({
  en: { codes: { insufficient_funds: 'Your balance is too low. Top it up first.' } },
});
