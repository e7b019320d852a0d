import type { Answer, AppSlots, SlotName } from '../../choose/app-slots.js';
import type { Received } from '../../read/read.js';
import type { Report } from '../../support/problems.js';
import type { Task } from '../../support/task.js';
import { isFunction, ownValue } from '../../support/values.js';
import type { AppliedCatalog } from '../catalog/applied-catalog.js';
import { toDuration } from './duration.js';
import { toErrorResponse } from './error-response.js';
import type { Settings } from './settings.js';
import { askLayers, type SlotContext } from './slot.js';

/** Gives the later stages the app's slots, each asked at most once for an error. */
export function createSlots(
  settings: Settings,
  { reply, waitSeconds }: Received,
  context: SlotContext,
  catalog: AppliedCatalog | undefined,
  report: Report,
): AppSlots {
  const answers = new Map<unknown, Answer | undefined>();

  function argumentsFor(holder: SlotName[0], slot: unknown): unknown[] {
    // Making a Duration changes the host's dayjs, so only a function gets one.
    if (holder === 'top' || !isFunction(slot)) return [context.error, context];
    return [toErrorResponse(reply), waitSeconds === null ? null : toDuration(waitSeconds), context];
  }

  function* answer(names: SlotName[]): Task<Answer | undefined> {
    for (const [holder, key] of names) {
      const slot = ownValue<unknown>(settings[holder], key);
      if (!slot) continue;
      const id = `${holder}.${key}`;
      if (!answers.has(id)) {
        const source = holder === 'top' || holder === 'http' ? key : id;
        answers.set(
          id,
          yield* askLayers(slot, argumentsFor(holder, slot), (cause) =>
            report('slot', source, cause),
          ),
        );
      }
      if (answers.get(id)) return answers.get(id);
    }
  }

  return {
    answer,
    *answerCode(codes) {
      for (const code of codes) {
        const ofSlot = yield* answer([['errorData', code.value]]);
        if (ofSlot) return { ...ofSlot, code };
        const [text, ...more] = (catalog && (yield* catalog.forCode(code))) ?? [];
        if (text) return { source: 'catalog', text, more, code };
      }
    },
  };
}
