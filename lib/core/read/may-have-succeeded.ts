import type { ErrorKind } from '../message/error-message.js';
import type { Situation } from '../message/text-keys.js';
import { factsOf, gotNoAnswer } from '../status.js';
import {
  asObject,
  asString,
  attempt,
  peek,
  type UnknownObject,
  withCauses,
} from '../support/values.js';
import { type Failure, kindOfAbort } from './failure.js';
import { toHeaderMap } from './headers.js';

/** These come before anything is sent: no such host, refused, no route, a failed handshake. */
const NEVER_SENT =
  /REFUSED|NOTFOUND|EAI_|UNREACH|CERT|TLS|UNABLE_TO|EPROTO|CONNECT_TIMEOUT|FailedToOpen|UnknownHost|ConnectEx|ERR_(?:INTERNET|NAME|PROXY|SSL)/i;
/** The reason that Node or Electron wrote into a message. The code may be lost, or say less. */
const REASON_IN_MESSAGE = /(?:^connect |^getaddrinfo |net::|before secure )(\w+)/;
/** `SyntaxError`, `ServerParseError`, and RTK Query's status `PARSING_ERROR` */
const PARSE_FAILURE = /SyntaxError|ParseError|PARSING_ERROR/;

export const isOffline = (): boolean =>
  typeof navigator !== 'undefined' && navigator.onLine === false;

/** The kind of a failure, where a signal that fired may know better why no answer came. */
export function kindOf(
  thrown: unknown,
  failure: Failure | null,
  signal?: AbortSignal | null,
): ErrorKind {
  const kind = failure?.kind ?? 'other';
  if (!signal?.aborted || kind === 'http' || kind === 'timeout') return kind;
  // A bug may be thrown after the abort too, and must not pass for a cancellation.
  const isTheReason = [thrown, peek(thrown, 'cause') ?? thrown].includes(signal.reason);
  return failure || isTheReason ? kindOfAbort(signal) : kind;
}

/** What else the caller knows of the request. */
interface Circumstances {
  signal?: AbortSignal | null;
  /** The reply's body was looked at, and is empty, cut off or a page. */
  isUnreadable?: boolean;
}

const failedToParse = (link: UnknownObject): boolean =>
  [link.name, link.status, asObject(link.error).name].some((name) =>
    PARSE_FAILURE.test(asString(name)),
  );

/** A 207 tells of each part, and a redirect that ends on a page leads to a login. */
function mayBeSuccess(failure: Failure | null, status: number | null): boolean {
  const wasRedirected = (failure?.response ?? failure?.error)?.redirected;
  return (status === null || status < 300) && status !== 207 && !wasRedirected;
}

/** A browser does not tell a refused connection from a lost one, unless the device is offline. */
export const wasNotSent = (chain: UnknownObject[], kind: ErrorKind): boolean =>
  (kind === 'network' && isOffline()) ||
  chain.some(
    ({ code, message, syscall }) =>
      syscall === 'connect' ||
      NEVER_SENT.test(REASON_IN_MESSAGE.exec(asString(message))?.[1] ?? asString(code)),
  );

/** Could sending the request again do the thing twice? */
export function isUnsafeToRepeat(chain: UnknownObject[], isWrite: boolean | undefined): boolean {
  const requests = chain
    .flatMap((link) => [link.config, link.options, link.request, asObject(link.response).req, link])
    .map(asObject);
  const method = requests.map((request) => asString(request.method)).find(Boolean);
  const hasKey = requests.some(({ headers }) =>
    Object.keys(toHeaderMap(headers)).some((name) => name.endsWith('idempotency-key')),
  );
  return (isWrite ?? /^(?:post|patch)$/i.test(method ?? '')) && !hasKey;
}

/** Was this a write whose outcome is unknown? */
export function mayHaveSucceeded(
  thrown: unknown,
  failure: Failure | null,
  status: number | null,
  isWrite?: boolean,
  { signal, isUnreadable }: Circumstances = {},
): boolean {
  const kind = kindOf(thrown, failure, signal);
  if (failure?.advice || kind === 'cancelled') return false;
  return !!attempt(() => {
    const chain = [thrown, failure?.wrapper, failure?.error].flatMap(withCauses);
    const isOutcomeUnknown = gotNoAnswer(kind)
      ? !wasNotSent(chain, kind)
      : factsOf(status).isOutcomeUnknown ||
        (mayBeSuccess(failure, status) && (isUnreadable || chain.some(failedToParse)));
    return isOutcomeUnknown && isUnsafeToRepeat(chain, isWrite);
  });
}

/** The situation that is known without a look at the body. It comes before any other. */
export function situationOfFailure(
  failure: Failure | null,
  isUnconfirmed: boolean,
): Situation | undefined {
  if (isUnconfirmed) return 'unconfirmed';
  // Reloading while offline would lose the page.
  if (failure?.advice === 'reload' && !isOffline()) return 'reload';
}
