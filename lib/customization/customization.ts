import { classify } from '../clients/classify.js';
import type { Failure } from '../clients/failure.js';
import type { Locale, MessageKey, MessageParams } from '../i18n/locale.js';
import type { ErrorKind, ErrorMessage, Rule } from '../message/error-message.js';
import type { BodyFacts } from '../body/body-facts.js';
import type { Facts, ReadingHints } from '../resolver/facts.js';
import type { Reply } from '../reply/read-reply.js';
import { ask, type Task } from '../support/task.js';
import { asBag, attempt, type Bag, isFunction, isString, isThenable } from '../support/values.js';
import { ownValue } from '../config/checks.js';
import { toDuration } from './duration.js';
import type { ErrorMessageSettings } from '../config/error-message-config.js';
import { ErrorResponse } from './error-response.js';
import { applyReading, readClient } from './extensions.js';
import type { HttpSettings } from '../config/http-error-message-config.js';
import { chooseCases, type Matches, matchPatterns } from '../patterns/match-patterns.js';
import type { ResolveOptions } from '../resolver/options.js';
import { createReport, type Report } from './problems.js';
import { type Answer, askLayers } from './slot.js';

type NamedSlot = [name: string, slot: unknown];

/**
 * A config applied to one error. The resolver reaches a config only through this, so that bundles
 * with no config class carry none of it, nor dayjs.
 */
export class Customization implements ReadingHints {
  readonly report: Report;
  readonly referenceHeaders: readonly string[] | null;
  matches?: Matches;
  private readonly http: Partial<HttpSettings>;

  constructor(
    private readonly settings: Partial<ErrorMessageSettings>,
    private readonly error: unknown,
    private readonly locale: Locale,
    private readonly isQuiet?: boolean,
  ) {
    this.report = createReport(isQuiet ? undefined : settings.onError);
    this.http = settings.http?.values ?? {};
    this.referenceHeaders = this.http.referenceHeaders ?? null;
  }

  /** Asks the app's clients about a link of the cause chain, the latest first, and then ours. */
  readonly recognise = (link: Bag): Failure | null => {
    for (const reader of [...(this.settings.clients ?? [])].reverse()) {
      const failure = this.guard('client', () =>
        readClient((error) => this.watch('client', reader(error)), link),
      );
      if (failure) return failure;
    }
    return classify(link);
  };

  amendBody(body: BodyFacts, reply: Reply): void {
    if (reply.data == null) return;
    for (const reader of this.settings.bodyReaders ?? []) {
      this.guard('bodyReader', () => {
        const reading = this.watch('bodyReader', reader(reply.data, toErrorResponse(reply)));
        if (reading) applyReading(body, reading, (limit) => this.report('limit', limit));
      });
    }
  }

  *match(body: BodyFacts, options: ResolveOptions): Task<void> {
    const cases = chooseCases(this.settings.patterns?.cases ?? [], options, this.report);
    if (cases.length) this.matches = yield* matchPatterns(cases, body, this.report);
  }

  /** The app's verdict on a server text, or `undefined` where the built-in filter decides. */
  allows(text: string, reply: Reply): boolean | undefined {
    const policy = this.http.serverText;
    if (!isFunction(policy)) return policy === 'never' ? false : undefined;
    const verdict = this.guard('serverText', () => policy(text, toErrorResponse(reply)));
    return !!verdict && !attempt(() => isThenable(verdict));
  }

  labelFor(field: string): string | undefined {
    const { fieldLabels } = this.http;
    if (!fieldLabels) return;
    const parts = field.split('.');
    const names = parts.filter((part) => !/^\d+$/.test(part));
    const wildcard = parts.map((part) => part.replace(/^\d+$/, '*'));
    return [parts, wildcard, names, names.slice(-1)]
      .map((path) => ownValue(fieldLabels, path.join('.')))
      .find(Boolean);
  }

  /** The app's message for one step. */
  *answer(rule: Rule, kind: ErrorKind, facts: Facts): Task<Answer | undefined> {
    if (rule === 'pattern') return this.matches?.first;
    for (const [name, slot] of this.slotsFor(rule, kind, facts)) {
      if (!slot) continue;
      const args = isFunction(slot) ? this.argumentsFor(kind, facts) : [];
      const answer = yield* askLayers(slot, args, (cause) => this.report('slot', name, cause));
      if (answer) return answer;
    }
  }

  translate(key: MessageKey, params: MessageParams = {}): Task<string | undefined> {
    const onFailure = (cause: unknown): void => this.report('slot', 'translator', cause);
    return ask(this.settings.translator, [key, params, this.locale], onFailure);
  }

  announce(message: ErrorMessage): void {
    if (!this.isQuiet)
      this.guard('onResolve', () => this.settings.onResolve?.(message, this.error));
  }

  private slotsFor(rule: Rule, kind: ErrorKind, { status, data, body }: Facts): NamedSlot[] {
    const { http } = this;
    const named = (...names: string[]): NamedSlot[] =>
      names.map((name) => [name, ((kind === 'other' ? this.settings : http) as Bag)[name]]);
    const keyed = (name: 'status' | 'errorData', keys: unknown[]): NamedSlot[] =>
      [...new Set(keys)]
        .filter(isString)
        .map((key) => [`${name}.${key}`, ownValue(http[name]?.slots, key)]);

    switch (rule) {
      case 'code': {
        const code = attempt(() => asBag(data).error);
        return keyed('errorData', [typeof code === 'number' ? `${code}` : code, ...body.codes]);
      }
      case 'status':
        return status ? keyed('status', [`${status}`, `${Math.floor(status / 100)}xx`]) : [];
      case 'rateLimit':
        return named('tooManyRequests');
      case 'timeout':
        return named(rule, 'network');
      default:
        return named(rule);
    }
  }

  private argumentsFor(kind: ErrorKind, facts: Facts): unknown[] {
    const { error, locale } = this;
    if (kind === 'other') return [error, { error, locale }];
    const wait = facts.waitSeconds === null ? null : toDuration(facts.waitSeconds);
    return [toErrorResponse(facts), wait, { error, locale }];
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
