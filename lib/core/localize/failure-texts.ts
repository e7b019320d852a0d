/** The English texts for the kinds, statuses and situations that are known without a look at the body. */
export const FAILURE_TEXTS = {
  network_error: 'We could not connect. Check your internet connection and try again.',
  timeout: 'This took too long. Try again.',
  cancelled: 'The request was cancelled.',
  unknown: 'Something went wrong. Try again.',
  invalid_request: 'We could not process this request. Check the details and try again.',
  invalid_parameters: 'Some details are missing or incorrect. Check them and try again.',
  unauthorized: 'You need to sign in to continue.',
  payment_required: 'A payment is needed to continue. Check your billing details.',
  forbidden: 'You do not have permission to do this. Contact support if you need access.',
  not_found: 'We could not find what you are looking for. It may have been moved or deleted.',
  not_supported: 'This action is not available. Contact support if you need help.',
  conflict: 'This conflicts with another change. Reload the page to see the latest version.',
  gone: 'This is no longer available.',
  too_large: 'This is too large to send. Try something smaller.',
  unsupported_format: 'This format is not supported. Try a different one.',
  locked: 'This is locked at the moment. Try again later.',
  too_many_requests: 'You have tried this too many times. Wait before you try again.',
  legal: 'This is not available for legal reasons.',
  internal_server_error:
    'Something went wrong on our side. Try again later, and contact support if it happens again.',
  unavailable: 'The service is not available at the moment. Try again later.',
  unconfirmed:
    'This may have gone through, but we could not confirm it. Check before you try again.',
  partly_done: 'Only part of this went through. Check what is left before you try again.',
  reload: 'This page is out of date. Reload it and try again.',
  storage_full: 'There is not enough storage space. Free some up and try again.',
};
