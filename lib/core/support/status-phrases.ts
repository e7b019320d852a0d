import { isToken, wordSet } from './text.js';

/** The reason phrases of HTTP and Spring's stand-in for a message, which say less than any built-in text. */
export const REASON_PHRASES = new Set([
  'bad gateway',
  'internal server',
  'not acceptable',
  'not allowed',
  'not found',
  'page not found',
  'method not allowed',
  'payment required',
  'length required',
  'precondition required',
  'upgrade required',
  'proxy authentication required',
  'precondition failed',
  'expectation failed',
  'request timeout',
  'payload too large',
  'content too large',
  'request entity too large',
  'request header fields too large',
  'uri too long',
  'range not satisfiable',
  'misdirected request',
  'failed dependency',
  'unavailable for legal reasons',
  'unsupported media type',
  'too many requests',
  'too early',
  'service unavailable',
  'no message available',
]);

/** "HTTP 404 Not Found", "Not Found Exception" */
const AROUND_A_PHRASE = /^http | (?:error|exception)$/g;

/** Words that tell nothing of any failure: "An unexpected error occurred", "Bad request" */
export const EMPTY_WORDS = wordSet(
  'a an the this is are was were has have be been one or more http status code with request client server unknown unexpected error errors exception occurred failed failure bad invalid validation unprocessable entity content payload',
);

/** Words that only restate one status: "Resource not found", "Too many attempts" */
export const WORDS_OF_STATUS: [statuses: number[], words: Set<string>][] = [
  [
    [400, 422],
    wordSet(
      'given data input inputs parameter parameters argument arguments body form some field to read',
    ),
  ],
  [
    [401, 403],
    wordSet(
      'no not you to allowed unauthorized unauthenticated authorized authenticated authorization authentication auth login required requires missing provided credentials access denied forbidden permission permissions insufficient privileges full do perform action resource token signature expired',
    ),
  ],
  [
    [404],
    wordSet(
      'no not could cannot found does exist such requested specified resource record object page',
    ),
  ],
  [[409], wordSet('conflict resource')],
  [[419], wordSet('page expired')],
  [
    [429],
    wordSet(
      'too many attempts requests api rate limit limited exceeded reached throttled please try again later',
    ),
  ],
];

/** These say what to mend, though each of their words is an empty one. */
const WRONG_PASSWORD = /(?:bad|invalid) (?:\w+ )?(?:login|credentials)|credentials \w+ invalid/;

/** Does a text only restate its status? With no error status, it may restate any. */
export function isStatusPhrase(text: string, status: number | null = null): boolean {
  if (isToken(text)) return true;
  // Status phrases are English.
  if (/[^ -~]/.test(text)) return false;
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  const rest = words.filter((word) => !EMPTY_WORDS.has(word));
  if (!rest.length) return words.length > 0;
  const restatesStatus = WORDS_OF_STATUS.some(
    ([statuses, known]) =>
      (status === null || status < 400 || statuses.includes(status)) &&
      rest.every((word) => known.has(word)),
  );
  const phrase = words.join(' ');
  return (
    REASON_PHRASES.has(phrase.replace(AROUND_A_PHRASE, '')) ||
    (restatesStatus && !WRONG_PASSWORD.test(phrase))
  );
}
