import type { JudgeText } from '../../core/interpret/judge-text.js';
import type { TextFilter } from '../../core/interpret/plain-filter.js';
import { ACTIONS, ErrorMessage, lineOf } from '../../core/message/error-message.js';
import { isPlainToken } from '../../core/read/reference.js';
import { isPrivateName, isTellingCode } from '../../core/support/private-names.js';
import { isObject, isString } from '../../core/support/values.js';

const KINDS = 'http network timeout cancelled other'.split(' ');
const STEPS =
  'cancelled timeout network custom maintenance code pattern rateLimit status validation description knownCode default builtIn'.split(
    ' ',
  );

const SOURCES = ['app', 'server', 'builtIn'] as const;

const checkedCode = (code: unknown): string | null =>
  isString(code) && isTellingCode(code, true) ? code : null;

const numberOrNull = (value: unknown): number | null =>
  typeof value === 'number' && value >= 0 && value < Infinity ? value : null;

/** A message that a server sent must pass the filter, like the rest of its reply. */
export function checkForwarded(
  message: ErrorMessage,
  judge: JudgeText,
  { tidy }: TextFilter,
): ErrorMessage | undefined {
  const { main, additional, code, parameters, labels } = message;
  if (!KINDS.includes(message.kind) || !STEPS.includes(message.rule)) return;
  const reference = isPlainToken(message.reference) ? message.reference : null;
  const fields = Object.entries(message.fields.toJSON()).filter(([field]) => !isPrivateName(field));
  // A long id looks like a secret to the filter.
  const isFit = (line: string): boolean =>
    judge(reference ? line.replace(reference, '0') : line, { use: 'field' }).is === 'own';
  const isHarmless = (value: unknown): boolean =>
    isString(value) ? isFit(value) : !isObject(value) || Object.values(value).every(isHarmless);
  if (![main, ...additional, ...fields.flatMap(([, texts]) => texts)].every(isFit)) return;

  return ErrorMessage.fromJSON({
    ...message.toJSON(),
    main: tidy(main),
    additional: additional.map(tidy),
    fields: Object.fromEntries(fields.map(([field, texts]) => [field, texts.map(tidy)])),
    status: numberOrNull(message.status),
    waitSeconds: numberOrNull(message.waitSeconds),
    action: ACTIONS.find((action) => action === message.action),
    lines: message.lines.map(({ text, source, key, field }) =>
      lineOf(
        tidy(text),
        SOURCES.find((known) => known === source) ?? null,
        checkedCode(key),
        fields.find(([path]) => path === field)?.[0],
      ),
    ),
    labels: Object.values(labels ?? {}).every((label) => isString(label) && isFit(label))
      ? labels
      : undefined,
    reference,
    code: checkedCode(code),
    // They are not shown, but may hold any part of a hidden text.
    parameters: parameters.every(isHarmless) ? parameters : [],
  });
}
