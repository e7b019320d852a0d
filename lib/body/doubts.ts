import type { Issue } from './body-facts.js';
import { isGeneric, isToken } from '../text/server-text.js';

const COMPLAINT = /\b(?:must|should|required|invalid|blank|taken|already|too|cannot)\b|n't be/i;
const ABOUT_INPUT = /valida|invalid.(?:arg|data|field|input|param)/i;
const INPUT_STATUSES = [400, 409, 422];

export const readsAsMessage = (text: string): boolean =>
  /[.!。]$|\bnot\b/.test(text) || COMPLAINT.test(text);

/**
 * Tells validation messages from an echo of the request, where the body's shape leaves that open.
 * `said` is what the body says of the whole request: its sentences and codes.
 */
export function settleDoubts(issues: Issue[], status: number | null, said: string[]): Issue[] {
  const isInputStatus = INPUT_STATUSES.includes(status!);
  const hasNoOtherReason =
    said.some((text) => ABOUT_INPUT.test(text)) ||
    said.every((text) => isGeneric(text.replaceAll('_', ' ')));

  return issues.filter(({ doubt, text }) => {
    if (!doubt) return true;
    if (isToken(text)) {
      // One word is mostly data, unless it complains or stands in the list of a plain field map.
      return (
        /^[A-Z][a-z]+\.?$/.test(text) &&
        isInputStatus &&
        (COMPLAINT.test(text) || (doubt === 'listed' && hasNoOtherReason))
      );
    }
    if (hasNoOtherReason) return isInputStatus || readsAsMessage(text);
    // It would displace the body's own message, so it needs more in its favour.
    return (
      isInputStatus &&
      (COMPLAINT.test(text) || (doubt === 'listed' && (status === 422 || readsAsMessage(text))))
    );
  });
}
