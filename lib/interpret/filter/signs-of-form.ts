import { IP_ADDRESS, PRIVATE_HOST, SECRET } from '../../support/private-names.js';
import { type Sign, SURE } from './sign.js';

/** The only signs of form that plain prose can have. */
export const SIGNS_OF_HASTE: Sign[] = [
  // could not send data to server. Apps write short messages so too.
  { name: 'no capital', weight: 1, test: /^[a-zа-я](?:\S* ){4}.*[^.]$/ },
  // errno 28
  { name: 'error number', weight: 3, test: /\berr[a-z]{1,3}\W{1,2}\d/ },
  // Query was empty
  { name: 'no full stop', weight: 1, test: /[^.!?。！।]$/ },
];

/** Each of these needs a symbol, a capital or another script, so they are not tried on plain prose. */
export const SIGNS_OF_FORM: Sign[] = [
  // <p>Try again</p>
  { name: 'markup', weight: SURE, test: /<[A-Za-z!?/][^<>]*[>=]/ },
  // {"message":"Half a sen
  { name: 'raw data', weight: SURE, test: /^(?:\{|\[\W|"[^"]*$)|\{["'{]|\[object |\uFFFD/ },
  // The value of %s is missing.
  { name: 'placeholder', weight: SURE, test: /(?:^|[\s"'(])%[a-z\d({]|\{[a-z\d_]{0,30}\}|\$\{/ },
  // at save (orders.js:10:3)
  {
    name: 'stack frame',
    weight: SURE,
    test: /[a-z](?:Error|Exception)\b|\.[a-z]{1,5}:\d|\w(?:::|\(\))/,
  },
  // could not open /var/lib/app.db
  {
    name: 'path',
    weight: SURE,
    test: /(?:^|[^\w/@.+-])\.{0,2}\/\w[\w.-]*\/\w|\w\\\w|:\\|\/[\w-]{1,99}\.(?:[jt]s|py|php|rb|go)\b/,
  },
  // Cannot GET /orders
  {
    name: 'route',
    weight: SURE,
    test: /\b(?:GET|POST|PUT|PATCH|DELETE)\W{0,3}\/|(?:[Ff]ound\W{1,3}|find )\/\w/,
  },
  // Refused by 10.0.0.5.
  { name: 'IP address', weight: SURE, test: IP_ADDRESS },
  // could not reach billing.internal
  { name: 'host', weight: SURE, test: PRIVATE_HOST },
  // postgres://app@db, https://shop.example/api/v1
  {
    name: 'private URL',
    weight: SURE,
    test: /:\/\/(?:[\w-]+(?![\w.-])|[^\s?]{0,99}(?:@|api\b|\/v\d))|[^ps]:\/\//,
  },
  // Incorrect key sk-abc123
  { name: 'secret', weight: SURE, test: SECRET },
  // password=hunter2
  { name: 'assignment', weight: SURE, test: /(?:^|\s)[^\s?&]{0,99}[\w')]=[\w'"(]/ },
  // select id, name from users
  {
    name: 'SQL',
    weight: SURE,
    test: /SQL|SELECT .{1,99}FROM|select (?:\*|\w{1,99}, [\w, ]{1,99} from)/,
  },
  // warehouse_id, pageSize, req.user, WebApplicationContext, InnoDB
  {
    name: 'identifier',
    weight: 5,
    test: /[a-z\d]_[a-z]|[A-Z]_[A-Z]|\b[a-z]{2,30}[A-Z]|[a-z]{2}\.[A-Za-z]{2}|[a-z][A-Z][a-z]{1,30}[A-Z]|[a-z](?:DB|Set|Stream|Source|Con|Client|Key|Int|Type)/g,
  },
  // ResultSet, utf8, "Redis". A brand's name looks the same.
  {
    name: 'proper name',
    weight: 2,
    test: /[a-z][A-Z]|\b[A-Za-z]{1,20}\d{1,3}\b|["'][A-Z][a-z]+["']/,
  },
  // role "app"
  {
    name: 'quoted name',
    weight: 3,
    test: /(?:^|\W)["'`«»“„「[] ?(?:[a-z$_]|[A-Z]{2})[A-Za-z\d$-]{0,60} ?["'`«»”“」\]]/,
  },
  // a = b, list[0], $1, `x`, varchar(255), [id: 0]
  { name: 'code punctuation', weight: 4, test: / = |\w[[(（](?!s\))|\$[a-z]|`\w|->|\[\w{1,20}: /g },
  // NULL, GROUP BY, EOF, ECONNRESET
  {
    name: 'keyword in capitals',
    weight: 4,
    test: /\b(?:SELECT|INSERT|UPDATE|CREATE|DROP|FROM|WHERE|LIMIT|TABLE|KEY|NULL|POST|PUT|HTTP|SSL|RFC|EOF|XML|LF|JOIN|TLS|DB|E(?:CONN|NO|AI_)\w*)\b/,
  },
  // sql: no rows, (code: 28)
  { name: 'log style', weight: 3, test: /^[a-z][\w.]*: |: [A-Z][a-z]+ [a-z ]{1,30}$|: \d{1,3}\)/ },
  // RDBMS
  { name: 'word in capitals', weight: 3, test: /\b(?!CSV)[A-Z]{3,}\b/ },
  // 列 createdat 不存在
  {
    name: 'Latin word in another script',
    weight: 2,
    test: /[а-я\u3040-\uD7AF]\W{0,3}[a-z]{3}|[a-z]{3}\W{0,3}[а-я\u3040-\uD7AF]/,
  },
];

/** Parts of a text that are the user's own or public, and that no other sign may count. */
export const HARMLESS = [
  // ada_l@shop.example, https://shop.example/help?topic=pay
  /[\w.+-]{1,64}@[\w.-]+|https?:\/\/\S*/g,
  // march_report.pdf
  /[\w-]{0,99}\.(?:pdf|jpe?g|png|gif|csv|docx?|xlsx?|txt|zip|mp\d|json)\b/gi,
  // The name river_otter, the coupon "SPRING_24"
  /\b(?:(?:the |der |user|nick|nutzer)name|user|account|coupon|voucher|(?:promo |the |^)code|order) ["'“]?\w{1,40}[_.]\w+["'”]?/gi,
  // iPhone, eBay, IPv4, hh:mm[:ss], and the capitals that everyone knows
  /\b(?:[ie][A-Z][a-z]+|IPv\d|hh:mm\S*|URL|SMS|PIN|OTP|IBAN|PDF|JPE?G|PNG|GIF|YYYY|VAT|CV[CV]|USD|EUR)/g,
];
