import { isUnknown, type JudgedText } from '../interpret/verdict.js';
import type { Issue } from '../read/body.js';
import type { Task } from '../support/task.js';
import { labelOf } from './labels.js';
import { isolate, type Label, type Language, type RuleText } from './language.js';

/** One text of the reply as the user will read it, before it is joined to its label. */
export interface LocalizedText extends RuleText {
  text: string;
  /** Whose words these are. The built-in ones are the text for a field's rule. */
  source: 'server' | 'app' | 'builtIn';
  /** The key of that built-in text, or the code that the app's text was found by. */
  key?: string;
  /** The label of its field, or of the field that its text named. */
  label?: Label;
  /** The error that it stands for. */
  issue?: Issue;
  /** In Paysera's shape and on a hidden input, a sentence gets a label only if the app gave one. */
  standsAlone?: boolean;
  /** It gets its label even if it seems to name its field. */
  needsLabel?: boolean;
}

/** "is required", or with no full stop, one word: "Reserved" */
const isFragment = (text: string): boolean =>
  text.charAt(0) !== text.charAt(0).toUpperCase() || /^[^ .!?。]{0,99}$/.test(text);

/**
 * Puts one text of the reply into the user's words. The first of these that has a text wins: a
 * pattern, the app's text for the field error's code, the server's own text, the text for the rule.
 * @param rewritten the message of a pattern that matched it
 */
export function* localizeText(
  { issue, verdict }: JudgedText,
  language: Language,
  rewritten: string | undefined,
): Task<LocalizedText | undefined> {
  const { app } = language;
  const { field, isInTopList, codes = [], error } = issue;
  const ofValidator = verdict.is === 'validatorDefault' ? verdict : undefined;
  const subject = field || ofValidator?.subject;
  const label = subject ? yield* labelOf(subject, language) : undefined;
  const localized = (
    text: string,
    source: LocalizedText['source'],
    key?: string,
    needsLabel?: boolean,
  ): LocalizedText => ({
    field,
    text,
    source,
    key,
    label,
    issue,
    needsLabel,
    rule: ofValidator?.rule.key,
    standsAlone:
      (isInTopList && !key && !isFragment(text)) || language.wording.isHiddenInput?.(field),
  });

  if (rewritten) return localized(rewritten, 'app');
  const ofCode =
    app && field && (yield* app.codeText(codes.map((value) => ({ value, holder: error }))));
  if (ofCode) return localized(ofCode.text, 'app', ofCode.code.value);
  if (verdict.is === 'own') {
    const withLabel =
      label && language.writer.withLabelForPath?.(verdict.text, field, label, language);
    return localized(withLabel?.text ?? verdict.text, 'server', undefined, withLabel?.needsLabel);
  }
  if (!verdict.rule) return;

  const about = { field, label: isolate(label?.text ?? '', language.locale) };
  const isVague = isUnknown(verdict.rule) && !ofValidator?.asSent();
  const { text, key, needsLabel } = yield* language.wording.textForRule(
    verdict.rule,
    ofValidator,
    about,
    language,
    label,
  );
  return Object.assign(localized(text, key ? 'builtIn' : 'server', key, needsLabel), { isVague });
}
