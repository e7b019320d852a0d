import { MAX_NESTING } from '../core/support/limits.js';
import { attempt, isList, isObject, isString } from '../core/support/values.js';

const REDACTED = '[redacted]';

/** How the name of a secret ends: `accessToken`, `X-Api-Key`, `PHPSESSID`, `password_confirmation`. */
const SECRET_NAME =
  /(?:pass(?:wo?r?d|phrase|code)|secret|token|jwt|authorization|cookie|credential|sess(?:ion)?.?id|signature|card.?number|(?:api|access|secret|private|subscription).?key)(?:s|\d|.?confirm(?:ation)?|.?hash)?$/i;
/** These count only as a whole last word, since `spin` and `bypass` are no secrets. */
const SECRET_WORD = /(?:^|[\W_])(?:pass|pwd|pin|otp|cv[cv]|ssn|sid|session|auth)$/i;

/** Under these names a body repeats the request, so nothing there is a message. */
const ECHO = /^(?:input|request|payload|body|params|values|target|variables)$/i;
/** Under these names a key is a field, and its value is that field's error. */
const FIELD_ERRORS = /(?:errors|violations|messages|fields|modelstate|error_properties)$/i;
/** Validators name the field in one member, and repeat what was sent in another. */
const NAMES_A_FIELD = /^(?:field|path|loc|param|property|pointer|key|name)/i;
const SENT_VALUE = /value$|^(?:input|received)$/i;
/** A sentence, or a fragment such as "is too short". */
const MESSAGE = /(?: \S{1,99}[.!]|。)$|(?:^| )(?:is|must|not|too|can't|required|invalid)(?: |$)/i;

const QUERY_STRING = /\?[\w%.[\]-]{1,99}=[^\s"'<>]*/g;
const LOGIN_IN_A_URL = /\/\/[^\s/]{1,999}@/g;
const COOKIE_HEADER = /\bcookie: \S{1,99}=.*/gi;
/** A bearer token, a JWT, or a key of Stripe, OpenAI, GitHub or AWS. */
const KNOWN_TOKEN =
  /\b(?:(?:Bearer|Basic) (?=\w{0,99}[\d=])|eyJ|[sr]k[_-](?:live|test|proj)|gh[pos]_|AKIA)[\w.+/=-]{6,}/g;
/** A name, what joins it to its value, and the value. */
const NAMED_VALUES = [
  // JSON, or a hidden input.
  /\b([\w-]{3,40})(\\?["'] ?(?::|value=|content=) ?\\?["'])([^"'\\]+)/g,
  // A form, or XML.
  /\b([\w-]{3,40})(=["']?|>)([^\s"'&;<]+)/g,
  // A log line. A value with no digit may be the first word of a message.
  /\b([\w-]{3,40})(: )(\w{0,99}\d\S*)/g,
];

export const isSecretName = (name: string): boolean =>
  SECRET_NAME.test(name) || SECRET_WORD.test(name.replace(/([a-z])([A-Z])/g, '$1 $2'));

/** Replaces these known secrets, and whatever else is surely one. */
export function redactText(text: string, secrets: readonly string[] = []): string {
  let clean = text
    .replace(QUERY_STRING, '')
    .replace(LOGIN_IN_A_URL, '//')
    .replace(COOKIE_HEADER, REDACTED)
    .replace(KNOWN_TOKEN, REDACTED);
  for (const pattern of NAMED_VALUES) {
    clean = clean.replace(pattern, (whole, name: string, joint: string, value: string) =>
      isSecretName(name) && !MESSAGE.test(value) ? name + joint + REDACTED : whole,
    );
  }
  return secrets.reduce((rest, secret) => rest.split(secret).join(REDACTED), clean);
}

/** A URL without its login, its query string, its fragment and any secret in its path. */
export const redactUrl = (url: string, secrets: readonly string[]): string =>
  redactText(url.split(/[?#]/)[0] ?? '', secrets);

/** What surrounds a value, which decides whether it is a secret. */
interface Place {
  depth: number;
  isUnderSecret?: boolean;
  isEcho?: boolean;
  isFieldError?: boolean;
  /** It is part of the error of a secret field. */
  isAboutSecret?: boolean;
}

function placeOf(key: string, around: Place): Place {
  const isSent = around.isAboutSecret && SENT_VALUE.test(key);
  return {
    depth: around.depth + 1,
    isAboutSecret: around.isAboutSecret,
    isUnderSecret: around.isUnderSecret || isSent || isSecretName(key),
    isEcho: around.isEcho || isSent || ECHO.test(key),
    isFieldError: around.isFieldError || FIELD_ERRORS.test(key),
  };
}

/** In the error of a secret field, only the value that was sent is a secret. */
function placeInside(object: object, place: Place): Place {
  if (place.isUnderSecret && place.isFieldError && !place.isEcho && !isList(object))
    return { ...place, isUnderSecret: false, isAboutSecret: true };
  const namesASecret = Object.entries(object).some(
    ([key, value]) => NAMES_A_FIELD.test(key) && [value].flat().filter(isString).some(isSecretName),
  );
  return namesASecret ? { ...place, isAboutSecret: true } : place;
}

/** `{ errors: { password: ['too_short'] } }` holds a message about a password, and no password. */
function isSecretAt(value: string, { isUnderSecret, isEcho, isFieldError }: Place): boolean {
  const isMessage = !isEcho && (MESSAGE.test(value) || (isFieldError && /\s|^\D*$/.test(value)));
  return !!isUnderSecret && !isMessage;
}

/** Copies a value as plain JSON. `map` gives what stands in place of each string. */
function copy(root: unknown, map: (text: string, isSecret: boolean) => string): unknown {
  const places = new Map<unknown, Place>();
  function replace(this: unknown, key: string, value: unknown): unknown {
    const place = placeOf(key, places.get(this) ?? { depth: 0 });
    if (isObject(value)) {
      // An object is copied only once, which ends a cycle. Several fields may share one list.
      if ((places.has(value) && !isList(value)) || place.depth > MAX_NESTING) return undefined;
      places.set(value, placeInside(value, place));
      return value;
    }
    // A PIN may be a number, but `max_tokens` is a count.
    const isPin = typeof value === 'number' && place.isUnderSecret && !/tokens$/i.test(key);
    const isText = isString(value) || isPin || typeof value === 'bigint';
    return isText ? map(`${value}`, isSecretAt(`${value}`, place)) : value;
  }
  return attempt((): unknown => JSON.parse(JSON.stringify(root, replace)));
}

/** Each one costs a pass over every text, and no real exchange has more. */
const MAX_SECRETS = 100;
/** A short value or a plain word may stand in any sentence by chance, so it is not looked for. */
const TOO_COMMON = /^.{0,5}$|^[A-Z]?[a-z]{1,15}$/;

/** The secrets in a body, so that they can be found wherever else they stand. */
export function secretsIn(body: unknown): string[] {
  const found = new Set<string>();
  copy(body, (text, isSecret) => {
    if (isSecret && !TOO_COMMON.test(text)) found.add(text);
    return '';
  });
  return [...found].slice(0, MAX_SECRETS);
}

/** A copy of a body as plain JSON, with its own secrets and these known ones replaced. */
export function redactData(body: unknown, known: readonly string[]): unknown {
  const secrets = [...known, ...secretsIn(body)];
  return copy(body, (text, isSecret) => (isSecret ? REDACTED : redactText(text, secrets)));
}

/** Reads JSON, a query string or a form. */
const fieldsOf = (form: unknown): unknown =>
  isString(form)
    ? (attempt((): unknown => JSON.parse(form)) ?? Object.fromEntries(new URLSearchParams(form)))
    : form;

/** The credentials that a request carried. A reply may repeat one in any sentence. */
export function secretsOfRequest(
  url: string,
  headers: Record<string, string>,
  bodies: unknown[],
): string[] {
  const token = headers.authorization?.split(' ').pop();
  return secretsIn({
    request: [{ token }, headers, [url.split(/[?#]/)[1], ...bodies].map(fieldsOf)],
  });
}
