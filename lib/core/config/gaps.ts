import type { Resolved } from '../choose/compose.js';
import type { Meaning } from '../interpret/interpret.js';
import { isUnknown } from '../interpret/verdict.js';
import type { LocalizedReply } from '../localize/localize.js';
import type { ErrorMessage } from '../message/error-message.js';
import { isServerStatus } from '../status.js';
import { MAX_TEXT_LENGTH } from '../support/text.js';
import { isObject } from '../support/values.js';
import { layersOf } from './slot.js';

/** A place where the config fell short of an error. It is plain data, for a monitor. */
export interface Gap {
  type: 'unknownError' | 'hiddenText' | 'unmappedCode' | 'missingTranslation' | 'missingParam';
  status: number | null;
  code: string | null;
  field: string | null;
  /** The user's language. */
  language: string | null;
  /** The text concerned. It may hold what the filter hid, so it is for developers alone. */
  text: string | null;
  reason: string | null;
}

/** Hears where the config falls short, once for each error object. It also gets what was thrown. */
export type GapListener = (gap: Gap, error?: unknown) => unknown;

/** What is known of a gap where it is found. */
export type FoundGap = Pick<Gap, 'type'> & Partial<Gap>;

export type NoteGap = (gap: FoundGap) => void;

/** A text that is hidden for one of these reasons needs no better wording, or was hidden by the app itself. */
const HARMLESS_REASONS = [
  'stock phrase',
  'machine code',
  'empty',
  'setServerText',
  'server fault',
  'handling',
];

function hiddenTexts(
  { issues, sentences }: Meaning,
  localized: LocalizedReply,
  isBuiltIn: boolean,
): FoundGap[] {
  const stoodIn = new Set(
    localized.issues.filter(({ source }) => source === 'builtIn').map(({ issue }) => issue),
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
  resolved: Partial<Resolved>,
  hasCatalog: boolean,
  earlier: FoundGap[],
): FoundGap[] {
  const { message, received, meaning, localized, choice } = resolved;
  if (!message || !received || !meaning || !localized || !choice) return [];
  const { kind, status, code, main } = message;
  const { step, answer } = choice;
  const isFromApp = answer ? step.name !== 'default' && step.name !== 'status' : !!meaning.meant;
  // A code that the app has an entry for is not unknown, even if that entry gave no text.
  const isKnown = isFromApp || !!code || earlier.some(({ type }) => type === 'missingParam');
  if (kind === 'other')
    return isKnown
      ? []
      : [{ type: 'unknownError', text: received.ownMessage.slice(0, MAX_TEXT_LENGTH) }];

  const gaps = isServerStatus(status)
    ? []
    : hiddenTexts(meaning, localized, !answer && !meaning.meant && !!step.builtIn);
  // A validator's own code needs no entry, since its rule has a text.
  const isValidators = meaning.issues.some(
    ({ issue, verdict }) =>
      code &&
      issue.codes?.includes(code) &&
      verdict.is !== 'own' &&
      verdict.rule &&
      !isUnknown(verdict.rule),
  );
  const wasSkipped = earlier.some((gap) => gap.type === 'missingParam' && gap.code === code);
  if (hasCatalog && code && !isFromApp && !isValidators && !wasSkipped)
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
export function isFirstReport(gap: Gap, listener: GapListener, error: unknown): boolean {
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
  return Object.assign(
    (gap: Gap, error: unknown) => layers.forEach((listener) => listener(gap, error)),
    { layers },
  );
}
