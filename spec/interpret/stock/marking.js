import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { answered } from '../../support/errors.js';

/** Words each rule as its name and limits: `«min_length 8»`. */
const marking = ErrorMessageConfig.from({
  translator: (key, { limit, min, max, date }) =>
    key.startsWith('field_') &&
    `«${[key.slice(6), limit, min, max, date].filter((part) => part !== undefined).join(' ')}»`,
});

export const resolve = (body, config = marking, status = 422) =>
  resolveErrorMessageSync(answered(status, body), config);

/** The rule of a field's error, or its text if that is left alone. */
export const ruleOf = (error, field = 'thing') =>
  resolve({ errors: { [field]: [error] } })
    .fields.getFirst(field)
    .replace(/[«»]/g, '');
