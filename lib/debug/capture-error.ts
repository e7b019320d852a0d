import type { ResolveOptions } from '../core/config/options.js';
import { userErrorIn } from '../core/message/user-error.js';
import { JSON_DECODER } from '../core/read/decode.js';
import type { Failure } from '../core/read/failure.js';
import { toHeaderMap } from '../core/read/headers.js';
import { isUnsafeToRepeat, kindOf, wasNotSent } from '../core/read/may-have-succeeded.js';
import { readReply } from '../core/read/read-reply.js';
import { runAsync } from '../core/support/task.js';
import { asObject, asString, ignore, isObject, peek, withCauses } from '../core/support/values.js';
import { classifyInDetail } from '../plugins/any-api/clients/classify-in-detail.js';
import { findFailures } from '../plugins/any-api/clients/find-failures.js';
import { findAnyReply } from '../plugins/any-api/clients/find-reply.js';
import { isSecretName, redactData, redactUrl, secretsOfRequest } from './capture-secrets.js';
import type { Capture } from './capture.js';

/** Looks a part of the request up. Each client keeps the request in a place of its own. */
const finderFor =
  ({ error, response }: Failure) =>
  (key: string): unknown =>
    [error.config, error.options, error.request, response, error]
      .map((place) => peek(place, key))
      .find(Boolean);

/** The members that a catalog or a pattern can use. Nested objects may hold a whole request. */
function describe(thrown: unknown): unknown {
  // A resolved message is kept whole.
  if (!isObject(thrown) || 'main' in thrown) return redactData(thrown, []);
  const members = ['name', 'message', 'code', ...Object.keys(thrown)]
    .map((key) => [key, peek(thrown, key)] as const)
    .filter(([key, value]) => key === 'params' || (key !== 'stack' && !isObject(value)));
  return redactData(Object.fromEntries(members), []);
}

async function capture(thrown: unknown, { isWrite, signal }: ResolveOptions): Promise<Capture> {
  const userError = userErrorIn(thrown);
  if (userError) return { status: 0, kind: 'other', error: describe(userError), isUserError: true };
  const [failure = null] = findFailures(thrown, classifyInDetail);
  const kind = kindOf(thrown, failure, signal);
  // A module that did not load is known by its error alone.
  if (kind === 'other' || failure?.advice)
    return { status: 0, kind, error: describe(failure?.error ?? thrown) };
  if (!failure) return { status: 0, kind, isWrite };

  const find = finderFor(failure);
  // got keeps a URL object, and ofetch keeps the URL in place of the request.
  const address = find('url') ?? failure.error.request;
  const url = asString(peek(address, 'href') ?? address);
  const {
    headers: sent,
    data,
    body,
    json,
    params,
  } = asObject(failure.error.config ?? failure.error.options);
  const secrets = secretsOfRequest(url, toHeaderMap(sent), [data, body, json, params]);
  const reply = await runAsync(readReply(findAnyReply(failure), JSON_DECODER, ignore));
  const headers = Object.entries(reply.headers).filter(([name]) => !isSecretName(name));
  const isAnswered = kind === 'http';
  const chain = [thrown, failure.error].flatMap(withCauses);
  return {
    method: asString(find('method')).toUpperCase() || undefined,
    url: redactUrl(url, secrets) || undefined,
    status: 0,
    kind,
    ...(isAnswered && {
      status: reply.status ?? 0,
      headers: redactData(Object.fromEntries(headers), secrets) as Capture['headers'],
      body: redactData(reply.ownBody ?? reply.data, secrets),
      redirected: find('redirected') as true | undefined,
    }),
    // This keeps what the request's headers and the error's code tell, which are not captured.
    isWrite: isUnsafeToRepeat(chain, isWrite) && (isAnswered || !wasNotSent(chain, kind)),
  };
}

/**
 * Turns whatever a catch block received into plain JSON, to log and to give to the `preview`
 * command. Credentials are left out, but a body may still hold personal data. It never rejects.
 * @example console.log(JSON.stringify(await captureError(error)));
 */
export async function captureError(
  error: unknown,
  options?: Pick<ResolveOptions, 'isWrite' | 'signal'>,
): Promise<Capture> {
  const time = new Date().toISOString();
  const captured = await capture(error, options ?? {}).catch(() => ({ status: 0, kind: 'other' }));
  // This drops the members that are `undefined`.
  return JSON.parse(JSON.stringify({ ...captured, time })) as Capture;
}
