import { MAX_CODE_LENGTH } from './limits.js';
import { IP_ADDRESS, SECRET } from './sure-signs.js';
import { isToken } from './text.js';

/** No form has such a name. A name that only looks like an id, a public host or a file is a field. */
const NEVER_A_FIELD = [
  /\uFFFD/, // bytes in another charset
  /^(?!https?:\/)\w+:[./]|:\/\/[^/]{1,99}@/, // postgres://db, whose slashes may have become dots
  /^\w:\\|^\/?(?:var[./](?:www|lib|log)|(?:usr|srv)[./]|etc[./]passwd|home[./]deploy[./])/, // /var/www
  /^\d+(?:\.\d+){3}(?::|$)/, // 10.1.2.3
  /^(?:localhost|cache|redis|db|[a-z-]+-\d+)(?::\d{4}|\.(?:internal|local|corp)$)/, // cache:6379
  /\.(?:internal|local|corp|com|io):\d{4}|\.svc\.cluster\.|\.amazonaws\b/, // a longer host
  /^(?:eyJ|AKIA|[sr]k[_-](?:live|test|proj|ant)[_-])\w/, // a JWT or an API key
];

/** Is this surely an address, a path or a key of the server's, or garbled? */
export const isPrivateName = (name: string): boolean =>
  NEVER_A_FIELD.some((sign) => sign.test(name));

/** Nobody reads a code, so in doubt it is left out. */
const MAY_BE_PRIVATE = [
  IP_ADDRESS,
  SECRET,
  /localhost|\.(?:com|io|svc)$|[a-z][\d-]{0,9}:\d{4}/, // a host
  /\.(?:internal|local|corp)\b|\.[a-z-]{2,63}\.(?:org|net)$/, // a host's ending
  /\.(?:php|[jt]s|py|rb|java|env)(?::\d|$)/, // a file's ending
  /\\|^\/?(?:var|home|usr|srv|etc|opt)[./](?:\w+[./]|passwd)/, // a path
];

const EMPTY_CODE = /^(?:0+|-1|err|error|fail|failed|failure|false|null|none|ok|success)$/i;
const PATH_OR_URL = /^\.{0,2}\/|:\/\//;

/** Does a code say something, and nothing private? Only a problem's `type` may be a URL. */
export const isTellingCode = (code: string, isType?: boolean): boolean =>
  code.length <= MAX_CODE_LENGTH &&
  isToken(code) &&
  !EMPTY_CODE.test(code) &&
  (isType || !PATH_OR_URL.test(code)) &&
  // `error.internal` is no host.
  ![...NEVER_A_FIELD, ...MAY_BE_PRIVATE].some((sign) => sign.test(code.replace(/^errors?\./, '')));
