import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { answered } from '../../support/errors.js';

const RULE_OR_DETAIL = /^(?:field|text|number|digits|date|file|differs)_/;

/** Words each rule as its name and limits: `«min_length 8»`. */
const marking = ErrorMessageConfig.from({
  translator: (key, { limit, min, max, date }) =>
    RULE_OR_DETAIL.test(key) &&
    `«${[key.replace(/^field_/, ''), limit, min, max, date].filter((part) => part !== undefined).join(' ')}»`,
});

export const resolve = (body, config = marking, status = 422) =>
  resolveErrorMessageSync(answered(status, body), config);

/** The rule of a field's error, or its text if that is left alone. */
export const ruleOf = (error, field = 'thing') =>
  resolve({ errors: { [field]: [error] } })
    .fields.getFirst(field)
    .replace(/[«»]/g, '');
