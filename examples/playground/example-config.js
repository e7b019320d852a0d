import {
  ErrorMessageConfig,
  ErrorStatusMessageConfig,
  HttpErrorMessageConfig,
} from 'error-message-resolver';

export const config = new ErrorMessageConfig(
  new HttpErrorMessageConfig()
    .setStatus(new ErrorStatusMessageConfig({ 404: 'We could not find that order.' }))
    .setTooManyRequests(
      (response, wait) => wait && `We are busy. Come back in ${wait.humanize()}.`,
    ),
).setCatalog({
  en: { codes: { insufficient_funds: 'Your balance is too low. Top it up first.' } },
});
