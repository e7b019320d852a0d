/** An IP address. Amounts and phone numbers have dots too, but leading zeros or more groups. */
export const IP_ADDRESS = /(?:^|[^\d.])\d{1,3}(?:\.(?:0|[1-9]\d{0,2})){3}(?!\.?\d)/;
/** `db-1.internal`, `cache:6379`, but not `order no:12345` */
const PRIVATE_HOST =
  /\b(?!(?:no|nr|ref|number|code|order|id):)[a-z][a-z\d-]{0,60}:\d{4}|\w\.(?:internal|local|svc|corp|amazonaws)\b/;
/** A JWT, an API key, or a long run of letters and digits. `sk_number` is no key. */
export const SECRET =
  /\b(?:eyJ|AKIA|[sr]k[_-](?:(?:live|test|proj|ant)[_-]|[A-Za-z]{0,9}\d\w|[A-Za-z]{20}))\w|(?:\b|_)(?![A-Za-z]{32})[A-Za-z\d]{32}/;

/** A sign that holds in any language. Each pattern is one form of it. */
interface SureSign {
  name: string;
  patterns: RegExp[];
}

/** Sure signs of internals. */
export const SURE_SIGNS: SureSign[] = [
  // <p>Try again</p>
  { name: 'markup', patterns: [/<[A-Za-z!?/][^<>]*[>=]/] },
  {
    name: 'raw data',
    patterns: [
      /^(?:\{|\[\W|"[^"]*$)/, // opens as JSON does
      /\{ ?["'{]/, // got {"id": 7}
      /\[object /,
      /\uFFFD/, // bytes in another charset
    ],
  },
  {
    name: 'stack frame',
    patterns: [
      /[a-z](?:Error|Exception)\b/, // TypeError
      /\.[a-z]{1,5}:\d/, // orders.js:10
      /\w(?:::|\(\))/, // Order::save, save()
    ],
  },
  {
    name: 'path',
    patterns: [
      /(?:^|[^\w/@.+-])\.{0,2}\/\w[\w.-]*\/\w/, // /var/lib
      /\w\\\w|:\\/, // C:\app
      /\/[\w-]{1,99}\.(?:[jt]s|py|php|rb|go)\b/, // src/user.js
    ],
  },
  { name: 'IP address', patterns: [IP_ADDRESS] },
  { name: 'host', patterns: [PRIVATE_HOST] },
  {
    name: 'private URL',
    patterns: [
      /:\/\/[\w-]+(?![\w.-])/, // http://billing
      /:\/\/[^\s?]{0,99}(?:@|api\b|\/v\d)/, // https://shop.example/api
      /\b(?!http)[a-z]{1,20}:\/\//, // mongodb://db
    ],
  },
  { name: 'secret', patterns: [SECRET] },
  // password=hunter2
  { name: 'assignment', patterns: [/(?:^|\s)[^\s?&]{0,99}[\w')]=[\w'"(]/] },
  {
    name: 'SQL',
    patterns: [
      /SELECT .{1,99}FROM|DELETE FROM|UPDATE \S+ SET|(?:DROP|ALTER|CREATE) TABLE/,
      /\w'@'/, // the account 'shop'@'web1'
      /select (?:\*|\w{1,99}, [\w, ]{1,99} from)/,
      /insert into \S+ (?:\(|values)/i,
      /violates [\w -]{1,20} constraint/, // PostgreSQL
    ],
  },
];

/** These give nothing away, but show that a text was not written for users. */
export const MACHINE_SIGNS: SureSign[] = [
  {
    name: 'placeholder',
    patterns: [
      /(?:^|[\s"'(])%[a-z\d({]/, // %s
      /\{\w{0,30}\}|\$\{/, // {name}
    ],
  },
  {
    name: 'regular expression',
    patterns: [
      /\[[^\s[\]]{1,60}\][*+{]/, // [a-z]+
      /\^[\w[(\\]\S{1,99}\$/, // ^(yes|no)$
      /\\[dsw]|\(\?[:=!]/, // \d, (?=
    ],
  },
  {
    name: 'route',
    patterns: [
      /\b(?:GET|POST|PUT|PATCH|DELETE)\W{0,3}\//, // Cannot GET /orders
      /(?:[Ff]ound\W{1,3}|find )\/\w/, // Not Found - /orders
    ],
  },
  // gRPC's wrapper, which tidying leaves only on a server's own fault
  { name: 'server fault', patterns: [/^1[3-5] [A-Z_]+: |rpc error:/] },
];

/** Names the first sure sign of internals in a text. */
export const sureSignIn = (text: string, signs = SURE_SIGNS): string | undefined =>
  signs.find(({ patterns }) => patterns.some((pattern) => pattern.test(text)))?.name;
