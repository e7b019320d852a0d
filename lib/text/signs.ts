/** Any one of these hides a text. */
export const SIGNS = [
  {
    name: 'markup',
    test: /<[A-Za-z!?/][^<>]*[>=]|^(?:\{|\[\W|"[^"]*$)|\{["'{]|"%\w+"|\[object |\uFFFD/,
  },
  {
    name: 'stack frame',
    test: /[a-z](?:Error|Exception)\b|\w(?:::|\\|\(\))|\.[a-z]{1,5}:\d|[a-z]:\d{1,6}:\d|\bat \S{1,99}\.[A-Za-z]\w{0,99}\(|(?:^|[^\w.])(?:java|com|org|System)\.\w/,
  },
  {
    name: 'file path',
    test: /(?:^|[\s"'(:])\.{0,2}\/[\w.-]+\/\w|:\\|\/[\w-]{1,99}\.(?:[jt]s|py|php|rb|go|java|cs)\b/,
  },
  {
    name: 'route',
    test: /\b(?:GET|POST|PUT|PATCH|DELETE)(?:\W{0,3}\/|\]|["']? (?:method|is not|not ))|(?:[Ff]ound\W{1,3}|find )\/\w/,
  },
  {
    name: 'host',
    test: /(?:^|[^\d.])\d{1,3}(?:\.(?:0|[1-9]\d{0,2})){3}(?!\.?\d)|localhost|[a-z]:\d{4}|\w\.(?:internal|local|svc|corp|amazonaws)\b|connect to [\w-]{1,99}\.\w/,
  },
  {
    name: 'private URL',
    test: /:\/\/(?:[\w-]+(?![\w.-])|\S{0,99}(?:[@?]|api\b|\/v\d))|[^ps]:\/\//,
  },
  {
    name: 'credential',
    test: /[\w']=[\w'"]|Authorization: |Bearer \S{0,99}\d|\b(?:eyJ|AKIA|[sr]k[_-])\w|\b(?![A-Za-z]{32})\w{32}/,
  },
  {
    name: 'SQL',
    test: /SQL[A-Z\W]|SELECT \S{1,99}(?:,| FROM)|select \w{1,99}, [\w, ]{1,99} from|INSERT INTO|DELETE FROM|ORA-\d|\bE(?:CONN|NO[ET]|ACCES|EXIST|PERM|AI_|TIMEDOUT|OF\b)/,
  },
  {
    name: 'runtime phrase',
    test: /traceback|panic:|cannot \w{3,11} propert|is not (?:a function|iterable)|^\S+ is not defined|undefined (?:method|index|variable|is not|or null)|' object |index out of|\(parameter '|n(?:il|ull) pointer|object reference|call stack|no such file or|^jwt /i,
  },
  {
    name: 'query phrase',
    test: /select \*|insert into \S{1,99} \(|(?:where|update \S{1,99} set) \S{1,99} ?[=<>]|cannot query field|non-nullable|(?:found in|exist on) type|variable "\$/i,
  },
  {
    name: 'database phrase',
    test: /(?:unique|key|null|check) constraint|duplicate (?:key|entry ')|no such (?:table|column|index)|(?:unknown|for) column '|(?:column|relation|table) ["'`]\S{1,99} (?:does|cannot be null)|key \(\w|deadlock|long for type |\bcast to |no rows in|for (?:user|table) ["']|denied for table|object name '|database server/i,
  },
  {
    name: 'network phrase',
    test: /dial tcp|connection re(?:fused|set)|socket hang|upstream |rpc error|deadline exceeded|status code \d|^error code: \d/i,
  },
  {
    name: 'router phrase',
    test: /route (?:\S{0,99}\/|match|not found)|cannot find any (?:path|route)|no (?:static resource|endpoint|handler)|requested url/i,
  },
  {
    name: 'parser phrase',
    test: /syntax error|in(?:put|valid) syntax|unexpected (?:token|end of|character (?:\W|at |enc))|unmarshal|deseriali|line \d{1,9},? col|invalid character '|required request |failed to (?:convert (?:value|argument|')|read request)|validation (?:failed )?for (?:'|the field|object)/i,
  },
  {
    name: 'JSON phrase',
    test: /(?:pars|decod|malformed|invalid|not valid).{0,30}json|json.{0,20}(?:pars|decod|value|object|position)|application\/json|media type "/i,
  },
];
