import type { PatternSign } from './signs.js';

/** These see a text without the user's own words, where a quoted name has become `"x"`. */
export const WEIGHED_PATTERNS: PatternSign[] = [
  {
    name: 'identifier',
    weight: 7,
    patterns: [
      /\b[a-z]{2,30}[A-Z](?!S\b)/, // pageSize, but not macOS
      /[a-z][A-Z][a-z]{1,30}[A-Z]/, // WebApplicationContext
      /[a-z](?:DB|Set|Stream|Source|Client|Key|Int|Type|Data|Controller|Manager)\b/, // ResultSet, but not PayPal
      /[a-z]\.[a-z][\w-]{1,60}\.[a-z]{2}/i, // pg.prod.example, java.util.List
      /[A-Z]_[A-Z]/, // MAX_SIZE
      /\bX-[A-Z]\w{1,30}-[A-Z]/, // X-Request-Id
      /\$[a-z]/, // $user
      /[a-z]:[a-z]{2,30}:\w/, // urn:shop:7
    ],
  },
  {
    // Users name their own things like this too.
    name: 'joined words',
    weight: 3,
    maxMatches: 2,
    patterns: [
      /[a-z\d]_[a-z]/, // night_shift
      /_[a-z]+_[a-z]/, // max_page_size, which has both forms
      /[a-z]{2}\.[A-Za-z]{2}/, // req.user
    ],
  },
  {
    name: 'code',
    weight: 4,
    maxMatches: 2,
    patterns: [
      / = /,
      /\w[[(](?![a-z]{1,2}\))/, // varchar(255), but not day(s)
      /\b(?:SELECT|INSERT|UPDATE|CREATE|DROP|FROM|WHERE|GROUP|JOIN|COMMIT|LIMIT|POST|PUT|PATCH)\b/,
    ],
  },
  { name: 'quoted name', weight: 3, patterns: [/"x"/, /\[[A-Za-z]\w*\]/] },
  {
    name: 'log style',
    weight: 3,
    patterns: [
      /^[a-z][\w.]*: /, // sql: no rows
      /\berr[a-z]{1,3}\W{1,2}\d/, // errno 28
      /: \d{1,3}\)/, // (code: 28)
    ],
  },
  {
    // Brands and coupons look the same.
    name: 'unusual word',
    weight: 2,
    maxMatches: 2,
    patterns: [
      /[a-z][A-Z]/, // GeoPoint
      /: "x"/, // Unknown locale: "orders", a name that is appended as in a log
      /\b(?!API|JSON|UUID|XML)[A-Z]{3,}\b/, // RDBMS. Those four weigh as words, and not twice.
      /[A-Za-z]{2}\d{1,3}\b/, // utf8, but not A4
      /[а-я\u3040-\uD7AF]\W{0,3}[a-z]{3,30}\b/, // 列 createdat, a Latin word in another script
    ],
  },
  {
    // Libraries write so, but so do many apps.
    name: 'no sentence',
    weight: 1,
    maxMatches: 2,
    patterns: [
      /^[a-zа-я]/, // no capital
      /[^.!?。！।]$/, // no full stop
    ],
  },
];
