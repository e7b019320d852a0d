import { commonFieldOf } from '../../core/support/common-fields.js';
import { isNameOf, isPassword } from './field-name.js';

/** A quotation as the subject of a sentence: "'tulip7' is too short", "Password 'tulip7' is …" */
const QUOTED_SUBJECT =
  /^((?:the )?password )?["'`“](.{1,99}?)["'`”] (?=(?:is|was|has|must|should|does|contains) )/i;
/** Validators demand things of a field, and say these of a value. */
const SAID_OF_A_VALUE = /^is (?:too|not strong|\w+ than) /;
/** They call either one invalid, and then a digit or a sign tells a value. */
const SAID_OF_BOTH = /^is (?:not|invalid)/;

/** The rest of a text that opens with what was typed, if it does. */
export function afterTypedValue(text: string, field: string): string | undefined {
  const [opening, saysPassword, quoted = ''] = QUOTED_SUBJECT.exec(text) ?? [];
  if (!opening || commonFieldOf(quoted) || (field && isNameOf(quoted, field))) return;
  const rest = text.slice(opening.length);
  const isValue =
    saysPassword ??
    (isPassword(field) ||
      SAID_OF_A_VALUE.test(rest) ||
      (SAID_OF_BOTH.test(rest) && /[\d@!#]/.test(quoted) && !rest.includes('allowed')));
  return isValue ? rest : undefined;
}
