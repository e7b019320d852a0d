import { asObject, asString, attempt, withCauses } from '../../support/values.js';
import type { Failure } from './failure.js';
import { toHeaderMap } from './header-map.js';

/** These come before anything is sent: no such host, refused, no route, a failed handshake. */
const NEVER_SENT = /REFUSED|NOTFOUND|EAI_|UNREACH|CERT|EPROTO|CONNECT_TIMEOUT|FailedToOpen/i;

export const isOffline = (): boolean =>
  typeof navigator !== 'undefined' && navigator.onLine === false;

/**
 * Was this a write whose outcome is unknown? A browser does not tell a refused connection from a
 * lost one, so there a write counts as sent unless the device is offline.
 */
export function mayHaveSucceeded(
  thrown: unknown,
  failure: Failure | null,
  status: number | null,
  isWrite?: boolean,
): boolean {
  if (!failure || failure.advice) return false;
  const { kind, error } = failure;
  if (isWrite === false || !(kind === 'timeout' || kind === 'network' || status === 504))
    return false;

  return !!attempt(() => {
    const chain = [...withCauses(thrown), ...withCauses(error)];
    const requests = chain
      .flatMap((link) => [
        link.config,
        link.options,
        link.request,
        asObject(link.response).req,
        link,
      ])
      .map(asObject);
    const method = requests.map((request) => asString(request.method)).find(Boolean);
    const hasKey = requests.some(({ headers }) =>
      Object.keys(toHeaderMap(headers)).some((name) => name.endsWith('idempotency-key')),
    );
    const wasNotSent =
      chain.some((link) => NEVER_SENT.test(asString(link.code)) || link.syscall === 'connect') ||
      (kind === 'network' && isOffline());
    return (isWrite ?? /^(?:post|patch)$/i.test(method ?? '')) && !hasKey && !wasNotSent;
  });
}
