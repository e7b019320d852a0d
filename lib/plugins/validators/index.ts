import type { TextFilter } from '../../core/interpret/plain-filter.js';
import type { DefaultsReader } from '../../core/interpret/verdict.js';
import { SENTENCE_WRITER } from '../../core/localize/sentences.js';
import type { Plugin } from '../../core/plugin.js';
import { isAboutInput, isErrorStatus } from '../../core/status.js';
import { en } from '../../locales/en.js';
import { WEIGHING_FILTER } from '../filter/index.js';
import { isHiddenInput } from './field-name.js';
import { fillLimit } from './format-limit.js';
import { labelInAnySpelling } from './labels.js';
import { locateFields } from './locate-fields.js';
import { isSummary } from './plain.js';
import { createMatcher } from './read-default.js';
import { textForRule, withoutWeaker } from './rule-text.js';
import { verdictOfIssue } from './verdict.js';

function createDefaultsReader(filter: TextFilter): DefaultsReader {
  const match = createMatcher(filter.tidy);
  return {
    locateFields: (body, status, onLimit) =>
      isAboutInput(status) || !isErrorStatus(status)
        ? locateFields(body, onLimit, filter, match)
        : body.issues,
    verdictOf: (issue, isAmongOthers, judge) => verdictOfIssue(issue, isAmongOthers, judge, match),
  };
}

/**
 * Replaces the default messages of validators with plain texts in the user's language:
 * "must be >= 18" becomes "Enter 18 or more." It includes the `filter` plugin.
 * @example const config = new ErrorMessageConfig().use(validators);
 */
export const validators: Plugin = {
  name: 'validators',
  parts: {
    filter: WEIGHING_FILTER,
    createDefaultsReader,
    writer: SENTENCE_WRITER,
    wording: {
      english: en,
      labelIn: labelInAnySpelling,
      textForRule,
      fill: fillLimit,
      withoutWeaker,
      isSummary,
      isHiddenInput,
    },
  },
};
