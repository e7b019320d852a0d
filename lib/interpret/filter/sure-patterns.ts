import { IP_ADDRESS, PRIVATE_HOST, SECRET } from '../../support/private-names.js';
import { type PatternSign, SURE } from './sign.js';

/** One match of these hides a text. */
export const SURE_PATTERNS: PatternSign[] = [
  // <p>Try again</p>
  { name: 'markup', weight: SURE, patterns: [/<[A-Za-z!?/][^<>]*[>=]/] },
  {
    name: 'raw data',
    weight: SURE,
    patterns: [
      /^(?:\{|\[\W|"[^"]*$)/, // opens as JSON does
      /\{ ?["'{]/, // got {"id": 7}
      /\[object /,
      /\uFFFD/, // bytes in another charset
    ],
  },
  {
    name: 'placeholder',
    weight: SURE,
    patterns: [
      /(?:^|[\s"'(])%[a-z\d({]/, // %s
      /\{\w{0,30}\}|\$\{/, // {name}
    ],
  },
  {
    name: 'regular expression',
    weight: SURE,
    patterns: [
      /\[[^\s[\]]{1,60}\][*+{]/, // [a-z]+
      /\^[\w[(\\]\S{1,99}\$/, // ^(yes|no)$
      /\\[dsw]|\(\?[:=!]/, // \d, (?=
    ],
  },
  {
    name: 'stack frame',
    weight: SURE,
    patterns: [
      /[a-z](?:Error|Exception)\b/, // TypeError
      /\.[a-z]{1,5}:\d/, // orders.js:10
      /\w(?:::|\(\))/, // Order::save, save()
    ],
  },
  {
    name: 'path',
    weight: SURE,
    patterns: [
      /(?:^|[^\w/@.+-])\.{0,2}\/\w[\w.-]*\/\w/, // /var/lib
      /\w\\\w|:\\/, // C:\app
      /\/[\w-]{1,99}\.(?:[jt]s|py|php|rb|go)\b/, // src/user.js
    ],
  },
  {
    name: 'route',
    weight: SURE,
    patterns: [
      /\b(?:GET|POST|PUT|PATCH|DELETE)\W{0,3}\//, // Cannot GET /orders
      /(?:[Ff]ound\W{1,3}|find )\/\w/, // Not Found - /orders
    ],
  },
  { name: 'IP address', weight: SURE, patterns: [IP_ADDRESS] },
  { name: 'host', weight: SURE, patterns: [PRIVATE_HOST] },
  {
    name: 'private URL',
    weight: SURE,
    patterns: [
      /:\/\/[\w-]+(?![\w.-])/, // http://billing
      /:\/\/[^\s?]{0,99}(?:@|api\b|\/v\d)/, // https://shop.example/api
      /\b(?!http)[a-z]{1,20}:\/\//, // mongodb://db
    ],
  },
  // gRPC's wrapper, which tidying leaves only on a server's own fault
  { name: 'server fault', weight: SURE, patterns: [/^1[3-5] [A-Z_]+: |rpc error:/] },
  { name: 'secret', weight: SURE, patterns: [SECRET] },
  // password=hunter2
  { name: 'assignment', weight: SURE, patterns: [/(?:^|\s)[^\s?&]{0,99}[\w')]=[\w'"(]/] },
  {
    name: 'SQL',
    weight: SURE,
    patterns: [
      /SELECT .{1,99}FROM|DELETE FROM|UPDATE \S+ SET|(?:DROP|ALTER|CREATE) TABLE/,
      /\w'@'/, // the account 'shop'@'web1'
      /select (?:\*|\w{1,99}, [\w, ]{1,99} from)/,
      /insert into \S+ (?:\(|values)/i,
    ],
  },
];
