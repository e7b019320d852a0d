import { findSigns, reasonToHide } from '../../../lib/plugins/filter/weigh.ts';

export const isHidden = (text) => reasonToHide(findSigns(text)) !== undefined;

/** The words and patterns without which the verdict on a text would be the other one. */
export function decidingEntries(text) {
  const findings = findSigns(text);
  const isHiddenWithout = (left) =>
    reasonToHide(findings.filter(({ entry }) => entry !== left)) !== undefined;
  return findings
    .map(({ entry }) => entry)
    .filter((entry) => isHiddenWithout(entry) !== isHidden(text));
}
