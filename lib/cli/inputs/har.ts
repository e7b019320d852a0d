import { basename, dirname, join } from 'node:path';
import { secretsOfRequest } from '../../debug/capture-secrets.js';
import {
  asObject,
  asString,
  attempt,
  isList,
  isObject,
  isString,
  type UnknownObject,
} from '../../core/support/values.js';
import { wordSet } from '../../core/support/text.js';
import { fileError } from '../command-error.js';
import { readBytes } from '../files/text-file.js';
import { counted } from '../outputs/words.js';
import type { Failure, Input } from './failure.js';
import { cookiesIn, readHeaders } from './headers.js';

type Headers = Record<string, string>;

/** The parts of an entry that are looked at. */
interface Exchange {
  entry: UnknownObject;
  request: UnknownObject;
  response: UnknownObject;
  url: string;
  sent: Headers;
}

/** The types of the requests that a browser makes by itself. */
const BROWSER_REQUEST_TYPES = wordSet(
  'document stylesheet image media font script texttrack manifest prefetch preflight ping websocket eventsource',
);
const ASSET_PATH =
  /\.(?:[cm]?js|css|map|png|jpe?g|gif|svg|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm)$/i;
/** What a browser accepts when it loads a page, a picture or a style sheet. */
const ACCEPTS_AN_ASSET = /^(?:text\/html,application\/xhtml|image\/|text\/css)/;
const GRAPHQL_MEMBERS = ['data', 'errors', 'extensions'];
/** The headers that a page may read in any reply from another origin. */
const CORS_SAFE_HEADERS =
  'cache-control content-language content-length content-type expires last-modified pragma'.split(
    ' ',
  );

/** Why no answer came, in the words of Chromium, Firefox and WebKit. */
const TIMED_OUT = /TIMED_OUT|NET_TIMEOUT|timed out/;
const CANCELLED = /ERR_ABORTED|NS_BINDING_ABORTED|cancell?ed/i;
const OFFLINE = /INTERNET_DISCONNECTED|NS_ERROR_OFFLINE|offline/;

export const isHar = (document: unknown): boolean => isObject(asObject(document).log);

/** Did the app's code send this request? Only then does its failure reach a catch block. */
function isApiRequest({ entry, url, sent }: Exchange): boolean {
  if (sent['access-control-request-method'] || /^(?:wss?|data|blob|[a-z]+-extension):/.test(url))
    return false;
  // Chromium's own export names the type. In other files, the request's headers tell it.
  const type = asString(entry._resourceType).toLowerCase();
  if (type === 'fetch' || type === 'xhr') return true;
  if (BROWSER_REQUEST_TYPES.has(type)) return false;
  if (sent['sec-fetch-dest']) return sent['sec-fetch-dest'] === 'empty';
  const [path = ''] = url.split(/[?#]/, 1);
  return !ACCEPTS_AN_ASSET.test(sent.accept ?? '') && !ASSET_PATH.test(path);
}

/** A browser hides most headers of another origin's reply from the app, unless the server exposes them. */
function visibleHeaders({ response, url, sent }: Exchange): Headers {
  const headers = readHeaders(response.headers);
  const isCrossOrigin = sent.origin && sent.origin !== attempt(() => new URL(url).origin);
  if (!isCrossOrigin || !headers['access-control-allow-origin']) return headers;
  const exposed: string[] =
    headers['access-control-expose-headers']?.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (exposed.includes('*') && !headers['access-control-allow-credentials']) return headers;
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => [...CORS_SAFE_HEADERS, ...exposed].includes(name)),
  );
}

function bodyOf(content: UnknownObject, file: string): string | Buffer | undefined {
  const { text, encoding, _file: attachment } = content;
  if (isString(text)) return encoding === 'base64' ? Buffer.from(text, 'base64') : text;
  // With `content: 'attach'`, Playwright saves each body in a file beside the HAR file.
  if (isString(attachment))
    return attempt(() => readBytes(join(dirname(file), basename(attachment))));
}

/** The failed operations in a successful reply. A batch has one result for each operation. */
function graphQlFailuresIn(body: string | Buffer | undefined, url: string): unknown[] {
  if (!body?.includes('"errors"')) return [];
  const results = [attempt((): unknown => JSON.parse(body.toString().trim()))].flat().map(asObject);
  const isGraphQl = (result: UnknownObject): boolean =>
    /graphql/i.test(url) || Object.keys(result).every((key) => GRAPHQL_MEMBERS.includes(key));
  return results.filter(
    (result) =>
      isList(result.errors) &&
      result.errors.some((error) => isString(asObject(error).message)) &&
      isGraphQl(result),
  );
}

/** What the app would have caught, apart from what it knows of the request. */
function outcomesOf(exchange: Exchange, file: string): Failure[] {
  const { response, url } = exchange;
  const status = Number(response.status);
  const reason = asString(response._error ?? response._failureText);
  // A reply that was cut off, or that CORS blocked, has a status that the app never saw. A reply
  // whose body the app did not read is marked as aborted, but it did arrive.
  if (!(status > 0) || (reason && !CANCELLED.test(reason))) {
    const kind = TIMED_OUT.test(reason)
      ? 'timeout'
      : CANCELLED.test(reason)
        ? 'cancelled'
        : 'network';
    // A page cannot tell a refused connection from a lost one. It knows only if it is offline.
    return [{ status: 0, kind, ...(OFFLINE.test(reason) && { isWrite: false }) }];
  }
  const content = bodyOf(asObject(response.content), file);
  const bodies = status >= 400 ? [content] : graphQlFailuresIn(content, url);
  return bodies.map((body) => ({ status, headers: visibleHeaders(exchange), body }));
}

function requestOf({ entry, request, url, sent }: Exchange): Partial<Failure> {
  const { text, params } = asObject(request.postData);
  const isSafeToRepeat = Object.keys(sent).some((name) => name.endsWith('idempotency-key'));
  return {
    method: asString(request.method),
    url,
    time: asString(entry.startedDateTime),
    secrets: secretsOfRequest(url, sent, [
      text,
      readHeaders(params),
      { cookies: cookiesIn(sent.cookie) },
    ]),
    ...(isSafeToRepeat && { isWrite: false }),
  };
}

/** Finds the API requests that failed, in a HAR file of a browser, a proxy or Playwright. */
export function readHar(document: unknown, file: string): Input {
  const { entries } = asObject(asObject(document).log);
  if (!isList(entries))
    throw fileError(file, 'It is not a HAR file: "log.entries" must be a list.');
  const failures: Failure[] = [];
  const incomplete: number[] = [];
  let withoutBody = 0;

  for (const [at, entry] of entries.map(asObject).entries()) {
    const [request, response] = [asObject(entry.request), asObject(entry.response)];
    if (!isString(request.url) || Number.isNaN(Number(response.status ?? 0))) {
      incomplete.push(at + 1);
      continue;
    }
    const exchange = {
      entry,
      request,
      response,
      url: request.url,
      sent: readHeaders(request.headers),
    };
    if (!isApiRequest(exchange)) continue;
    for (const outcome of outcomesOf(exchange, file)) {
      failures.push({ ...requestOf(exchange), ...outcome });
      const hadBody = Number(asObject(response.content).size) > 0;
      if (outcome.status && outcome.body === undefined && hadBody) withoutBody++;
    }
  }

  const warnings = [
    incomplete.length &&
      `Left out ${counted(incomplete.length, 'entry', 'entries')} with no URL or a damaged status, starting at entry ${incomplete[0]}.`,
    withoutBody &&
      `The body is missing from ${counted(withoutBody, 'failed reply', 'failed replies')}, so users may read something else. Save the HAR file with its content.`,
  ];
  return { failures, warnings: warnings.filter(isString) };
}
