import type { Choice } from '../../choose/choose.js';
import type { Meaning } from '../../interpret/interpret.js';
import { isUnknown } from '../../interpret/stock/field-rule.js';
import type { ErrorMessage } from '../../message/error-message.js';
import { isServerStatus } from '../../support/status.js';
import { MAX_TEXT_LENGTH } from '../../support/text.js';
import { isObject } from '../../support/values.js';
import type { Remarks } from '../../word/word.js';
import { layersOf } from '../layers.js';

/** A place where the config fell short of an error. It is plain data, for a monitor. */
export interface Gap {
  type: 'unknownError' | 'hiddenText' | 'unmappedCode' | 'missingTranslation' | 'missingParam';
  status: number | null;
  code: string | null;
  field: string | null;
  /** The user's. */
  language: string | null;
  /** The text concerned. It may hold what the filter hid, so it is for developers alone. */
  text: string | null;
  reason: string | null;
}

/** Hears where the config falls short, once for each error object. */
export type GapListener = (gap: Gap) => unknown;

/** What is known of a gap where it is found. */
export type FoundGap = Pick<Gap, 'type'> & Partial<Gap>;

export type NoteGap = (gap: FoundGap) => void;

/** These hide nothing that a team could word better, or hide it at the app's own wish. */
const HARMLESS_REASONS = ['stock phrase', 'machine code', 'empty', 'setServerText', 'server fault'];

function hiddenTexts(
  { issues, sentences }: Meaning,
  remarks: Remarks,
  isBuiltIn: boolean,
): FoundGap[] {
  const stoodIn = new Set(
    remarks.issues.filter(({ from }) => from === 'rule').map(({ issue }) => issue),
  );
  return [...issues, ...sentences].flatMap(({ issue, verdict }): FoundGap[] => {
    const { field, text } = issue;
    const isGap =
      verdict.is === 'hidden' &&
      !HARMLESS_REASONS.includes(verdict.reason) &&
      (field ? stoodIn.has(issue) : isBuiltIn);
    return isGap
      ? [
          {
            type: 'hiddenText',
            field,
            text: text.slice(0, MAX_TEXT_LENGTH),
            reason: verdict.reason,
          },
        ]
      : [];
  });
}

/** The gaps that show once the message is made. */
export function gapsIn(
  { kind, status, code, main }: ErrorMessage,
  { step, answer }: Choice,
  meaning: Meaning,
  remarks: Remarks,
  { hasCatalog, ownMessage }: { hasCatalog: boolean; ownMessage: string },
): FoundGap[] {
  const isWordedByApp = !!answer && step.name !== 'default' && step.name !== 'status';
  if (kind === 'other')
    return isWordedByApp
      ? []
      : [{ type: 'unknownError', text: ownMessage.slice(0, MAX_TEXT_LENGTH) }];

  const gaps = isServerStatus(status)
    ? []
    : hiddenTexts(meaning, remarks, !answer && !!step.builtIn);
  // A validator's own code needs no entry, since its rule has a text.
  const isValidators = meaning.issues.some(
    ({ issue, verdict }) =>
      code &&
      issue.codes?.includes(code) &&
      verdict.is !== 'own' &&
      verdict.rule &&
      !isUnknown(verdict.rule),
  );
  if (hasCatalog && code && !isWordedByApp && !isValidators)
    gaps.push({ type: 'unmappedCode', text: main });
  return gaps;
}

/** Fills in what all the gaps of one error share, and drops repeats. */
export function completed(
  found: FoundGap[],
  { status, code }: ErrorMessage,
  language: string,
): Gap[] {
  const gaps = found.map((gap): Gap => ({
    type: gap.type,
    status,
    code: gap.code ?? code,
    field: gap.field || null,
    language,
    text: gap.text || null,
    reason: gap.reason ?? null,
  }));
  return [...new Map(gaps.map((gap) => [JSON.stringify(gap), gap])).values()];
}

/** What each listener has heard, by error. An interceptor, a hook and a form may resolve the same one. */
const heard = /* @__PURE__ */ new WeakMap<object, Map<GapListener, Set<string>>>();

/** Is this the first time that a listener would hear of this gap for this error? */
export function isNews(gap: Gap, listener: GapListener, error: unknown): boolean {
  if (!isObject(error)) return true;
  const byListener = heard.get(error) ?? new Map<GapListener, Set<string>>();
  const told = byListener.get(listener) ?? new Set<string>();
  const key = `${gap.type} ${gap.code} ${gap.field} ${gap.reason}`;
  if (told.has(key)) return false;
  heard.set(error, byListener.set(listener, told.add(key)));
  return true;
}

/** Joins two listeners, so that the base's hears too. */
export function joinListeners(
  base: GapListener | null,
  override: GapListener | null,
): GapListener | null {
  if (!base || !override) return override ?? base;
  const layers = [...layersOf(base), ...layersOf(override)];
  return Object.assign((gap: Gap) => layers.forEach((listener) => listener(gap)), { layers });
}
