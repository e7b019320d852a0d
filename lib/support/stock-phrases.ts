import { isToken, wordSet } from './text.js';

/** The reason phrases of HTTP and Spring's stand-in for a message, which say less than any built-in text. */
const REASON_PHRASE =
  /^(?:http )?(?:bad gateway|internal server|not (?:acceptable|allowed)|method not allowed|(?:payment|length|precondition|upgrade|proxy authentication) required|(?:precondition|expectation) failed|request timeout|(?:payload|content|request entity|request header fields|uri) too l\w+|range not satisfiable|misdirected request|failed dependency|unavailable for legal reasons|unsupported media type|too (?:many requests|early)|service unavailable|no message available|(?:page )?not found)(?: error| exception)?$/;

/** Words that tell nothing of any failure: "An unexpected error occurred", "Bad request" */
const EMPTY_WORDS = wordSet(
  'a an the this is are was were has have be been one or more http status code with request client server unknown unexpected error errors exception occurred failed failure bad invalid validation unprocessable entity content payload',
);

/** Words that only restate one status: "Resource not found", "Too many attempts" */
const WORDS_OF_STATUS: [statuses: number[], words: Set<string>][] = [
  [
    [400, 422],
    wordSet(
      'given data input inputs parameter parameters argument arguments body form some field to read',
    ),
  ],
  [
    [401, 403],
    wordSet(
      'no not you to unauthorized unauthenticated authorized authenticated authorization authentication auth login required requires missing provided credentials access denied forbidden permission permissions insufficient privileges full do perform action resource token signature expired',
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
export function isStockPhrase(text: string, status: number | null = null): boolean {
  if (isToken(text)) return true;
  // Stock phrases are short, and English.
  if (text.length > 70 || /[^ -~]/.test(text)) return false;
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  const rest = words.filter((word) => !EMPTY_WORDS.has(word));
  if (!rest.length) return words.length > 0;
  const restatesStatus = WORDS_OF_STATUS.some(
    ([statuses, known]) =>
      (status === null || status < 400 || statuses.includes(status)) &&
      rest.every((word) => known.has(word)),
  );
  const phrase = words.join(' ');
  return REASON_PHRASE.test(phrase) || (restatesStatus && !WRONG_PASSWORD.test(phrase));
}
