import { type Sign, SURE } from './sign.js';

/** Signs that any text may have. They see it in lower case, as the `i` flag is slow to compile. */
export const SIGNS_OF_WORDING: Sign[] = [
  // The API key is missing
  {
    name: 'credentials',
    weight: SURE,
    test: /api.?(?:key|token)|bearer|\bjwt|(?:access|refresh|auth\w{0,10}|\bid).token|client.(?:id|secret|auth)|(?:grant|token).type|authorization(?::| grant| header)/,
  },
  // Traceback (most recent call last), No static resource orders
  {
    name: 'phrase of a diagnostic',
    weight: SURE,
    test: /traceback|localhost|route match|static resource|cannot query field|insert into (?!the |an? |your )/,
  },
  // deadlock detected
  {
    name: 'word of programmers',
    weight: 6,
    test: /deadlock|rollback|savepoint|commit\b|dereferenc|immutable|seriali[sz]|marshal|overflow|s[yi]nta[xks]|\b(?:database|datenbank|bases? de d[ao]|undefined|nil\b|graphql|multi.?part\b|tuple|socket|upstream|callback|iterable|callable|subscript|pointer|operand|sub(?:query|class)|shard|stack|buffer|regex|charset|content.type|media type|request (?:body|payload|url)|(?:foreign|primary|duplicate) key|status code|given query|connection re[fs]|not (?:a function|defined)|context (?:cancel|dead))|baz\S danych|duomenų baz|баз[аыеиуі] дан|сериализ|синтакс|сокет|数据库|语法|套接字|データベース|構文|ソケット|데이터베이스|구문|소켓/g,
  },
  // relation does not exist
  {
    name: 'noun of databases and runtimes',
    weight: 4,
    test: /\b(?:constrain|contrainte|restri[cç]|e?s(?:ch|qu)[eé]ma|rela[tcz]i[oó]ne?\b|alias|pars[ei]|(?:de|en)cod|malformed|par[aá]m|argument|null|header|payload|array|string|bool|enum|quer[yi]|abfrage|endpoint|instance|stream|pa(?:c?k|qu)ets?\b|pacote|bytes?\b|cl[aá]usul?[ae]|statement|anweisung|cursor|trigger|thread|proto[ck]ol|algorithm|entity|propert|at+ribut|proxy|backend|delimit|iterat|namespace|variable|operator|index\b|cast\b|literal|memory|cache|config|handler|host|chunk|offset|pipe\b|binary|hexa?dec|constant|metadata|implement|initiali[sz]|compil|repli[ck]a|dialect|oauth|se[kq][uv][eê]n[ct]|agg?rega|ambigu|binding|exception|module|constructor|invo[ck])|схем|аргумент|драйвер|数组|变量|配列|変数|引数|スキーマ|インデックス|ограничени|обмеженн|параметр|отношени|пакет|оператор|поток|约束|事务|参数|语句|索引|函数|关系|线程|制約|トランザクション|パラメ|関数|リレーション|パケット|ステートメント|제약|트랜잭션|파라미터|매개|함수|패킷/g,
  },
  // no such column
  {
    name: 'table or column',
    weight: 4,
    test: /\b(?:tab(?:le|el|la)|[ck]ol(?:umn|onn|un)|spalte|lentel|stulpel)|таблиц|столб|стовп|[表列](?=[\s"“'\w])|テーブル|테이블|칼럼/,
  },
  // unexpected key
  {
    name: 'everyday word of programmers',
    weight: 2,
    test: /\b(?:rows?\b|record|key|type?\b|tipo\b|obje[ck]t|class|serv(?:er|eur|idor)|client\b|conne[cx]|conexi|verbindung|transa[ck]|requ[eê]s?te?\b|respon|session|(?:un)?expect|unknown|illegal|defined|convert|execut|detected|no such|integer|numeri|signature|token|claim|method|expression|operation|comm?and|befehl|lock\b|read\b|writ|timeout|resource|internal|driver|[eé]l[eé]ment|declar|identif|certifi|director[yi]|(?:en|de)?crypt|evaluat|m[eé]tod|fun[ckzç]|ind[ei][ckx]|model|support(?:ed|é)|sop?ortad)|функци|индекс|对象|属性|속성|元素|オブジェクト|객체|ключ|сервер|соединени|транзакц|команд|запрос|键|类型|服务器|连接|命令|查询|サーバ|型|接続|コマンド|クエリ|서버|쿼리/g,
  },
];

/** Wording that takes weight off a text. It is in lower case too. */
export const SIGNS_IN_FAVOUR: Sign[] = [
  // Please check your card.
  {
    name: 'speaks to a person',
    weight: -4,
    test: /\b(?:your?|we|please|sorry|visit|bitte|ihre?|votre|veuillez|vous|favor|tu|su|seu|sua|twoj\w*|jūs\w*)\b|ваш|пожалуйста|будь ласка|[请請](?!求)|[您你]|ください|세요/,
  },
  // Column 3 of the spreadsheet is empty. Its tables and headers are the user's own.
  { name: 'speaks of an import', weight: -4, test: /csv|excel|spreadsheet|\bimport (?:f|of)/ },
  // That password is wrong.
  {
    name: "the user's own things",
    weight: -2,
    test: /passw|e-?mail|account\b|phone|file|upload|coupon|promo|payment|card|taken|\b(?:field|feld|campo|champ)\b|поле|contraseña|senha|mot de passe|парол|файл|密码|パスワード|비밀번호/,
  },
];
