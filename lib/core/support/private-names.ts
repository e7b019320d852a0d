import { MAX_CODE_LENGTH } from './limits.js';
import { IP_ADDRESS, SECRET } from './sure-signs.js';
import { isToken } from './text.js';

const UNDECODED = /\uFFFD/;
const SURE_HOST = /localhost|\.(?:com|io|svc)$|\.amazonaws\b|[a-z][\d-]{0,9}:\d{4}/;
/** `postgres://db`, a URL that was written as a field's path, or any URL with a login in it. */
const CONNECTION_STRING = /^(?!https?:\/)\w+:[./]|:\/\/[^/]{1,99}@/;
/** A path of Windows, or one in a server's own folders. Its slashes may have become dots. */
const SYSTEM_PATH = /\\|^\/?(?:var|usr|srv|etc)[./](?:www|lib|log|local|src|app|passwd)\b/;
const SURELY_PRIVATE = [UNDECODED, IP_ADDRESS, SURE_HOST, SECRET, CONNECTION_STRING, SYSTEM_PATH];

/** Each of these fits a field's path too: `invoice.total.net`, `config.env`, `home.address.city`. */
const ENDS_AS_A_HOST = /\.(?:internal|local|corp)\b|\.[a-z-]{2,63}\.(?:org|net)$/;
const ENDS_AS_A_FILE = /\.(?:php|[jt]s|py|rb|java|env)(?::\d|$)/;
const OPENS_AS_A_PATH = /^\/?(?:var|home|usr|srv|etc|opt)[./]\w+[./]/;
/** What machines are called: `db1`, `redis`, `web-01` */
const MACHINE_NAME =
  /\b(?:www|api|db|cache|redis|mysql|postgres|smtp|prod|staging|service|svc|cluster)\d*[.-]|-\d+\./;

/** Is this field's name a host, a path, a secret or garbled? In doubt it is a field. */
export const isPrivateName = (name: string): boolean =>
  SURELY_PRIVATE.some((sign) => sign.test(name)) ||
  (ENDS_AS_A_HOST.test(name) && MACHINE_NAME.test(name)) ||
  (ENDS_AS_A_FILE.test(name) && OPENS_AS_A_PATH.test(name));

/** Nobody reads a code, so in doubt it is left out. */
const mayBePrivate = (code: string): boolean =>
  [...SURELY_PRIVATE, ENDS_AS_A_HOST, ENDS_AS_A_FILE, OPENS_AS_A_PATH].some((sign) =>
    sign.test(code),
  );

const EMPTY_CODE = /^(?:0+|-1|err|error|fail|failed|failure|false|null|none|ok|success)$/i;
const PATH_OR_URL = /^\.{0,2}\/|:\/\//;

/** Does a code say something, and nothing private? Only a problem's `type` may be a URL. */
export const isTellingCode = (code: string, isType?: boolean): boolean =>
  code.length <= MAX_CODE_LENGTH &&
  isToken(code) &&
  !EMPTY_CODE.test(code) &&
  (isType || !PATH_OR_URL.test(code)) &&
  // `error.internal` is no host.
  !mayBePrivate(code.replace(/^errors?\./, ''));
