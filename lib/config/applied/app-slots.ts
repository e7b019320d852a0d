import type { Answer, AppSlots, SlotName } from '../../choose/app-slots.js';
import type { Code } from '../../read/body/body.js';
import type { Received } from '../../read/read.js';
import type { Task } from '../../support/task.js';
import { isFunction, ownValue } from '../../support/values.js';
import type { Customization } from './customization.js';
import { toDuration } from './duration.js';
import { toErrorResponse } from './error-response.js';
import { askLayers } from './slot.js';

/** Gives the later stages the app's slots, each asked at most once for an error. */
export class Slots implements AppSlots {
  private readonly answers = new Map<string, Answer | undefined>();

  constructor(
    private readonly config: Customization,
    private readonly received: Received,
  ) {}

  *answer(names: SlotName[]): Task<Answer | undefined> {
    const { answers, config } = this;
    for (const [holder, key] of names) {
      const slot = ownValue<unknown>(config.settings[holder], key);
      if (!slot) continue;
      const id = `${holder}.${key}`;
      const source = holder === 'top' || holder === 'http' ? key : id;
      const onFailure = (cause: unknown): void => config.report('slot', source, cause);
      if (!answers.has(id))
        answers.set(id, yield* askLayers(slot, this.argumentsFor(holder, slot), onFailure));
      if (answers.get(id)) return answers.get(id);
    }
  }

  *answerCode(codes: Code[]): Task<Answer | undefined> {
    const { catalog } = this.config;
    for (const code of codes) {
      const ofSlot = yield* this.answer([['errorData', code.value]]);
      if (ofSlot) return { ...ofSlot, code };
      const lines = catalog && (yield* catalog.forCode(code));
      if (lines?.[0]) return { source: 'catalog', text: lines[0], more: lines.slice(1), code };
    }
  }

  private argumentsFor(holder: SlotName[0], slot: unknown): unknown[] {
    const { error, locale } = this.config;
    const { reply, waitSeconds } = this.received;
    // Making a Duration changes the host's dayjs, so only a function gets one.
    if (holder === 'top' || !isFunction(slot)) return [error, { error, locale }];
    return [
      toErrorResponse(reply),
      waitSeconds === null ? null : toDuration(waitSeconds),
      { error, locale },
    ];
  }
}
