import { classify } from '../../read/clients/classify.js';
import type { Failure } from '../../read/clients/failure.js';
import type { Locale, MessageParams, BuiltInKey } from '../../word/locale.js';
import type { ErrorMessage } from '../../message/error-message.js';
import type { Body } from '../../read/body/body.js';
import type { Reply } from '../../read/reply/read-reply.js';
import { type Answer, ask, type Task } from '../../support/task.js';
import {
  attempt,
  type UnknownObject,
  isFunction,
  isThenable,
  ownValue,
} from '../../support/values.js';
import { toDuration } from './duration.js';
import { ErrorResponse } from './error-response.js';
import { type BodyReader, readClient, withReading } from './extensions.js';
import {
  type CaseChoice,
  chooseCases,
  type Matches,
  matchPatterns,
} from '../../choose/patterns/match-patterns.js';
import { createReport, type Report } from '../../support/problems.js';
import type { Listeners, Settings, SlotName } from './settings.js';
import { askLayers } from './slot.js';

/**
 * A config applied to one error. The resolver reaches a config only through this, so that bundles
 * with no config class carry none of it, nor dayjs.
 */
export class Customization {
  readonly report: Report;
  readonly hasTranslator: boolean;
  readonly referenceHeaders: readonly string[] | null;

  constructor(
    private readonly settings: Settings,
    private readonly error: unknown,
    private readonly locale: Locale,
    private readonly listeners: Listeners = settings.top,
  ) {
    this.report = createReport(listeners.onError);
    this.hasTranslator = !!settings.top.translator;
    this.referenceHeaders = settings.http.referenceHeaders ?? null;
  }

  /** Asks the app's clients about a link of the cause chain, the latest first, and then ours. */
  readonly classify = (link: UnknownObject): Failure | null => {
    for (const reader of [...(this.settings.top.clients ?? [])].reverse()) {
      const failure = this.guard('client', () =>
        readClient((error) => this.watch('client', reader(error)), link),
      );
      if (failure) return failure;
    }
    return classify(link);
  };

  amendBody(byShape: Body, reply: Reply): Body {
    if (reply.data == null) return byShape;
    const amend = (body: Body, reader: BodyReader): Body =>
      this.guard('bodyReader', () => {
        const reading = this.watch('bodyReader', reader(reply.data, toErrorResponse(reply)));
        return reading ? withReading(body, reading, (limit) => this.report('limit', limit)) : body;
      }) ?? body;
    return (this.settings.top.bodyReaders ?? []).reduce(amend, byShape);
  }

  *match(body: Body, ownMessage: string, options: CaseChoice): Task<Matches | undefined> {
    const cases = chooseCases(this.settings.cases, options, this.report);
    if (cases.length) return yield* matchPatterns(cases, body, ownMessage, this.report);
  }

  /** Applies the app's policy to a server text, given the built-in verdict. */
  allows(text: string, reply: Reply, isFit: boolean): boolean {
    const policy = this.settings.http.serverText;
    if (!isFunction(policy)) return isFit && policy !== 'never';
    const verdict = this.guard('serverText', () => policy(text, toErrorResponse(reply), isFit));
    return !!verdict && !attempt(() => isThenable(verdict));
  }

  labelFor(field: string): string | undefined {
    const { fieldLabels } = this.settings.http;
    if (!fieldLabels) return;
    const parts = field.split('.');
    const names = parts.filter((part) => !/^\d+$/.test(part));
    const wildcard = parts.map((part) => part.replace(/^\d+$/, '*'));
    return [parts, wildcard, names, names.slice(-1)]
      .map((path) => ownValue(fieldLabels, path.join('.')))
      .find(Boolean);
  }

  /** The message of the first of these slots that yields one. */
  *answer(names: SlotName[], reply: Reply, waitSeconds: number | null): Task<Answer | undefined> {
    for (const [holder, key] of names) {
      const slot = ownValue<unknown>(this.settings[holder], key);
      if (!slot) continue;
      const source = holder === 'top' || holder === 'http' ? key : `${holder}.${key}`;
      const context = { error: this.error, locale: this.locale };
      let args: unknown[] = [this.error, context];
      // Making a Duration changes the host's dayjs, so only a function gets one.
      if (holder !== 'top' && isFunction(slot)) {
        args = [
          toErrorResponse(reply),
          waitSeconds === null ? null : toDuration(waitSeconds),
          context,
        ];
      }
      const answer = yield* askLayers(slot, args, (cause) => this.report('slot', source, cause));
      if (answer) return answer;
    }
  }

  *translate(key: BuiltInKey, params: MessageParams = {}): Task<string | undefined> {
    const onFailure = (cause: unknown): void => this.report('slot', 'translator', cause);
    const text = yield* ask(this.settings.top.translator, [key, params, this.locale], onFailure);
    return text && !isKeyItself(text, key) ? text : undefined;
  }

  announce(message: ErrorMessage): void {
    this.guard('onResolve', () => this.listeners.onResolve?.(message, this.error));
  }

  /** Runs the app's code, whose failure must cost nothing but its own result. */
  private guard<Result>(name: string, run: () => Result): Result | undefined {
    try {
      return this.watch(name, run());
    } catch (cause) {
      this.report('slot', name, cause);
    }
  }

  private watch<Result>(name: string, result: Result): Result {
    if (isThenable(result)) result.then(undefined, (cause) => this.report('slot', name, cause));
    return result;
  }
}

const toErrorResponse = ({ status, data, headers }: Reply): ErrorResponse =>
  new ErrorResponse()
    .setStatus(status)
    .setData(data ?? null)
    .setHeaders(headers);

/** Translation libraries answer `errors.wait` for a key that they lack. "Please wait" is a text. */
const isKeyItself = (text: string, key: string): boolean =>
  text.endsWith(key) && (key.includes('_') || !/[^:] $/.test(text.slice(0, -key.length)));
