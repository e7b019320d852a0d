import { isToken } from './text.js';

/** An IP address. Amounts and phone numbers have dots too, but leading zeros or more groups. */
export const IP_ADDRESS = /(?:^|[^\d.])\d{1,3}(?:\.(?:0|[1-9]\d{0,2})){3}(?!\.?\d)/;
/** `db-1.internal`, `cache:6379`, but not `order no:12345` */
export const PRIVATE_HOST =
  /\b(?!(?:no|nr|ref|number|code|order|id):)[a-z][a-z\d-]{0,60}:\d{4}|\w\.(?:internal|local|svc|corp|amazonaws)\b/;
/** A JWT, an API key, or a long run of letters and digits. */
export const SECRET = /\b(?:eyJ|AKIA|[sr]k[_-])\w|(?:\b|_)(?![A-Za-z]{32})[A-Za-z\d]{32}/;

const OTHER_HOST = /localhost|\.(?:com|io)$|[a-z]\.[a-z-]{2,63}\.(?:org|net)$/;
const FILE_PATH =
  /\\|\.(?:php|[jt]s|py|rb|java|env)(?::\d|$)|^\/?(?:var|home|usr|srv|etc|opt)[./]\w+[./]/;
/** `postgres://db`, a URL that was written as a field's path, or any URL with a login in it. */
const CONNECTION_STRING = /^(?!https?:\/)\w+:[./]|:\/\/[^/]{1,99}@/;

const UNDECODED = /\uFFFD/;

const PRIVATE_NAMES = [
  UNDECODED,
  IP_ADDRESS,
  PRIVATE_HOST,
  OTHER_HOST,
  SECRET,
  FILE_PATH,
  CONNECTION_STRING,
];

/** Most names are words alone, and need no further look. */
const PLAIN_NAME = /^(?!eyJ|AKIA)(?:[a-z_]+|[A-Z_]+|[A-Za-z]+)$/;

/** Is this code or field name a host, a path, a secret or garbled? */
export const isPrivateName = (name: string): boolean =>
  !PLAIN_NAME.test(name) && PRIVATE_NAMES.some((pattern) => pattern.test(name));

/** A longer token is a dump of something, which must not end up in a stored message. */
const MAX_CODE_LENGTH = 256;
const EMPTY_CODE = /^(?:0+|-1|err|error|fail|failed|failure|false|null|none|ok|success)$/i;
const PATH_OR_URL = /^\.{0,2}\/|:\/\//;

/** Does a code say something, and nothing private? Only a problem's `type` may be a URL. */
export const isTellingCode = (code: string, isType?: boolean): boolean =>
  code.length <= MAX_CODE_LENGTH &&
  isToken(code) &&
  !EMPTY_CODE.test(code) &&
  (isType || !PATH_OR_URL.test(code)) &&
  // `error.internal` is no host.
  !isPrivateName(code.replace(/^errors?\./, ''));
