import { IP_ADDRESS, PRIVATE_HOST, SECRET } from './names.js';

/** Something in a text that tells whom it speaks to. With the `g` flag, each distinct match counts. */
export interface Sign {
  name: string;
  weight: number;
  test: RegExp;
}

/** A text is hidden when its signs weigh this much. */
export const HIDING_WEIGHT = 6;

/** One of these hides a text, whatever else it says. They see the whole text. */
export const SURE_SIGNS: Omit<Sign, 'weight'>[] = [
  // <p>Try again</p>
  { name: 'markup', test: /<[A-Za-z!?/][^<>]*[>=]/ },
  // {"message":"Half a sen
  { name: 'raw data', test: /^(?:\{|\[\W|"[^"]*$)|\{["'{]|\[object |\uFFFD/ },
  // The value of %s is missing.
  { name: 'placeholder', test: /(?:^|[\s"'(])%[a-z\d({]|\{[a-z\d_]{0,30}\}|\$\{/ },
  // at save (orders.js:10:3)
  {
    name: 'stack frame',
    test: /[a-z](?:Error|Exception)\b|\.[a-z]{1,5}:\d|\w(?:::|\(\))|[Tt]raceback/,
  },
  // could not open /var/lib/app.db
  {
    name: 'path',
    test: /(?:^|[^\w/@.+-])\.{0,2}\/\w[\w.-]*\/\w|\w\\\w|:\\|\/[\w-]{1,99}\.(?:[jt]s|py|php|rb|go)\b/,
  },
  // Cannot GET /orders, No static resource orders
  {
    name: 'route',
    test: /\b(?:GET|POST|PUT|PATCH|DELETE)\W{0,3}\/|(?:[Ff]ound\W{1,3}|find )\/\w|route match|static resource/,
  },
  // Refused by 10.0.0.5.
  { name: 'IP address', test: IP_ADDRESS },
  // could not reach billing.internal
  { name: 'host', test: PRIVATE_HOST },
  // postgres://app@db, https://shop.example/api/v1
  {
    name: 'private URL',
    test: /:\/\/(?:[\w-]+(?![\w.-])|[^\s?]{0,99}(?:@|api\b|\/v\d))|[^ps]:\/\//,
  },
  // Incorrect key sk-abc123
  { name: 'secret', test: SECRET },
  // The API key is missing
  {
    name: 'credentials',
    test: /api.?(?:key|token)|bearer|\bjwt|(?:access|refresh|auth\w{0,10}|\bid).token|client.(?:id|secret|auth)|(?:grant|token).type|authorization(?::| grant| header)/i,
  },
  // password=hunter2
  { name: 'assignment', test: /(?:^|\s)[^\s?&]{0,99}[\w')]=[\w'"(]/ },
  // select id, name from users
  {
    name: 'SQL',
    test: /SQL|SELECT .{1,99}FROM|select (?:\*|\w{1,99}, [\w, ]{1,99} from)|insert into /,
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

export const WEIGHED_SIGNS: Sign[] = [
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
  // RDBMS
  { name: 'word in capitals', weight: 3, test: /\b(?!CSV)[A-Z]{3,}\b/ },
  // 列 createdat 不存在
  {
    name: 'Latin word in another script',
    weight: 2,
    test: /[а-я\u3040-\uD7AF]\W{0,3}[a-z]{3}|[a-z]{3}\W{0,3}[а-я\u3040-\uD7AF]/,
  },
  // could not send data to server. Apps write short messages so too.
  { name: 'no capital', weight: 1, test: /^[a-zа-я](?:\S* ){4}.*[^.]$/ },
  // Query was empty
  { name: 'no full stop', weight: 1, test: /[^.!?。！।]$/ },
  // sql: no rows, (errno: 28)
  {
    name: 'log style',
    weight: 3,
    test: /^[a-z][\w.]*: |: [A-Z][a-z]+ [a-z ]{1,30}$|\berr[a-z]{1,3}\W{1,2}\d|: \d{1,3}\)/,
  },
  // deadlock detected
  {
    name: 'word of programmers',
    weight: 6,
    test: /deadlock|rollback|savepoint|commit\b|dereferenc|immutable|seriali[sz]|marshal|overflow|s[yi]nta[xks]|\b(?:database|datenbank|bases? de d[ao]|undefined|nil\b|graphql|multi.?part\b|tuple|socket|upstream|callback|iterable|callable|subscript|pointer|operand|sub(?:query|class)|shard|stack|buffer|regex|charset|content.type|media type|request (?:body|payload|url)|(?:foreign|primary|duplicate) key|status code|given query|connection re[fs]|not (?:a function|defined)|context (?:cancel|dead))|baz\S danych|duomenų baz|баз[аыеиуі] дан|сериализ|синтакс|сокет|数据库|语法|套接字|データベース|構文|ソケット|데이터베이스|구문|소켓/gi,
  },
  // relation does not exist
  {
    name: 'noun of databases and runtimes',
    weight: 4,
    test: /\b(?:constrain|contrainte|restri[cç]|e?s(?:ch|qu)[eé]ma|rela[tcz]i[oó]ne?\b|alias|pars[ei]|(?:de|en)cod|malformed|par[aá]m|argument|null|header|payload|array|string|bool|enum|quer[yi]|abfrage|endpoint|instance|stream|pa(?:c?k|qu)ets?\b|pacote|bytes?\b|cl[aá]usul?[ae]|statement|anweisung|cursor|trigger|thread|proto[ck]ol|algorithm|entity|propert|at+ribut|proxy|backend|delimit|iterat|namespace|variable|operator|index\b|cast\b|literal|memory|cache|config|handler|host|chunk|offset|pipe\b|binary|hexa?dec|constant|metadata|implement|initiali[sz]|compil|repli[ck]a|dialect|oauth|se[kq][uv][eê]n[ct]|agg?rega|ambigu|binding|exception|module|constructor|invo[ck])|схем|аргумент|драйвер|数组|变量|配列|変数|引数|スキーマ|インデックス|ограничени|обмеженн|параметр|отношени|пакет|оператор|поток|约束|事务|参数|语句|索引|函数|关系|线程|制約|トランザクション|パラメ|関数|リレーション|パケット|ステートメント|제약|트랜잭션|파라미터|매개|함수|패킷/gi,
  },
  // no such column
  {
    name: 'table or column',
    weight: 4,
    test: /\b(?:tab(?:le|el|la)|[ck]ol(?:umn|onn|un)|spalte|lentel|stulpel)|таблиц|столб|стовп|[表列](?=[\s"“'\w])|テーブル|테이블|칼럼/i,
  },
  // unexpected key
  {
    name: 'everyday word of programmers',
    weight: 2,
    test: /\b(?:rows?\b|record|key|type?\b|tipo\b|obje[ck]t|class|serv(?:er|eur|idor)|client\b|conne[cx]|conexi|verbindung|transa[ck]|requ[eê]s?te?\b|respon|session|(?:un)?expect|unknown|illegal|defined|convert|execut|detected|no such|integer|numeri|signature|token|claim|method|expression|operation|comm?and|befehl|lock\b|read\b|writ|timeout|resource|internal|driver|[eé]l[eé]ment|declar|identif|certifi|director[yi]|(?:en|de)?crypt|evaluat|m[eé]tod|fun[ckzç]|ind[ei][ckx]|model|support(?:ed|é)|sop?ortad)|функци|индекс|对象|属性|속성|元素|オブジェクト|객체|ключ|сервер|соединени|транзакц|команд|запрос|键|类型|服务器|连接|命令|查询|サーバ|型|接続|コマンド|クエリ|서버|쿼리/gi,
  },
  // Please check your card.
  {
    name: 'speaks to a person',
    weight: -4,
    test: /\b(?:your?|we|please|sorry|visit|bitte|ihre?|votre|veuillez|vous|favor|tu|su|seu|sua|twoj\w*|jūs\w*)\b|ваш|пожалуйста|будь ласка|[请請](?!求)|[您你]|ください|세요/i,
  },
  // Column 3 of the spreadsheet is empty. Its tables and headers are the user's own.
  { name: 'speaks of an import', weight: -4, test: /csv|excel|spreadsheet|\bimport (?:f|of)/i },
  // That password is wrong.
  {
    name: "the user's own things",
    weight: -2,
    test: /passw|e-?mail|account\b|phone|file|upload|coupon|promo|payment|card|taken|\b(?:field|feld|campo|champ)\b|поле|contraseña|senha|mot de passe|парол|файл|密码|パスワード|비밀번호/i,
  },
];
