const anyOf = (patterns: RegExp[], flags?: string): RegExp =>
  new RegExp(patterns.map((pattern) => pattern.source).join('|'), flags);

/** Punctuation and capitals that sentences do not have. */
const CODE_SYNTAX = anyOf([
  // Markup, JSON, templates, undecodable bytes
  /<[A-Za-z!?/][^<>]*[>=]|^(?:\{|\[\W|"[^"]*$)|\{["'{]|"%\w+"|\[object |\uFFFD/,
  // Class names and stack frames
  /[a-z](?:Error|Exception)\b|\w(?:::|\\|\(\))|\.[a-z]{1,5}:\d|[a-z]:\d{1,6}:\d|\bat \S{1,99}\.[A-Za-z]\w{0,99}\(|(?:^|[^\w.])(?:java|com|org|System)\.\w/,
  // File paths
  /(?:^|[\s"'(:])\.{0,2}\/[\w.-]+\/\w|:\\|\/[\w-]{1,99}\.(?:[jt]s|py|php|rb|go|java|cs)\b/,
  // Routes
  /\b(?:GET|POST|PUT|PATCH|DELETE)(?:\W{0,3}\/|\]|["']? (?:method|is not|not ))|(?:[Ff]ound\W{1,3}|find )\/\w/,
  // Hosts. Amounts and phone numbers have dots too, but leading zeros or more groups.
  /(?:^|[^\d.])\d{1,3}(?:\.(?:0|[1-9]\d{0,2})){3}(?!\.?\d)|localhost|[a-z]:\d{4}|\w\.(?:internal|local|svc|corp|amazonaws)\b|connect to [\w-]{1,99}\.\w/,
  // URLs other than those of public pages
  /:\/\/(?:[\w-]+(?![\w.-])|\S{0,99}(?:[@?]|api\b|\/v\d))|[^ps]:\/\//,
  // Credentials and other assignments
  /[\w']=[\w'"]|Authorization: |Bearer \S{0,99}\d|\b(?:eyJ|AKIA|[sr]k[_-])\w|\b(?![A-Za-z]{32})\w{32}/,
  // SQL and system codes
  /SQL[A-Z\W]|SELECT \S{1,99}(?:,| FROM)|select \w{1,99}, [\w, ]{1,99} from|INSERT INTO|DELETE FROM|ORA-\d|\bE(?:CONN|NO[ET]|ACCES|EXIST|PERM|AI_|TIMEDOUT|OF\b)/,
]);

/** The stock phrases of software that speaks to developers. */
const DIAGNOSTIC = anyOf(
  [
    // Runtimes
    /traceback|panic:|cannot \w{3,11} propert|is not (?:a function|iterable)|^\S+ is not defined|undefined (?:method|index|variable|is not|or null)|' object |index out of|\(parameter '|n(?:il|ull) pointer|object reference|call stack|no such file or|^jwt /,
    // Queries
    /select \*|insert into \S{1,99} \(|(?:where|update \S{1,99} set) \S{1,99} ?[=<>]|cannot query field|non-nullable|(?:found in|exist on) type|variable "\$/,
    // Databases
    /(?:unique|key|null|check) constraint|duplicate (?:key|entry ')|no such (?:table|column|index)|(?:unknown|for) column '|(?:column|relation|table) ["'`]\S{1,99} (?:does|cannot be null)|key \(\w|deadlock|long for type |\bcast to |no rows in|for (?:user|table) ["']|denied for table|object name '|database server/,
    // Networks
    /dial tcp|connection re(?:fused|set)|socket hang|upstream |rpc error|deadline exceeded|status code \d|^error code: \d/,
    // Routers
    /route (?:\S{0,99}\/|match|not found)|cannot find any (?:path|route)|no (?:static resource|endpoint|handler)|requested url/,
    // Parsers
    /syntax error|in(?:put|valid) syntax|unexpected (?:token|end of|character (?:\W|at |enc))|unmarshal|deseriali|line \d{1,9},? col|invalid character '|required request |failed to (?:convert (?:value|argument|')|read request)|validation (?:failed )?for (?:'|the field|object)/,
    /(?:pars|decod|malformed|invalid|not valid).{0,30}json|json.{0,20}(?:pars|decod|value|object|position)|application\/json|media type "/,
  ],
  'i',
);

export const looksInternal = (text: string): boolean =>
  CODE_SYNTAX.test(text) || DIAGNOSTIC.test(text);
