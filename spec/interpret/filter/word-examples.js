// Texts by language, one a line. Each listed word must decide the verdict on one of them.
export const EXAMPLES = {
  en: {
    hidden: `
Your api key is too old for this account.
Your api token is not for this file type.
The JWT is too old.
Your access token is too old.
Your refresh token was used before.
Your auth token is too old.
Your ID token is for another card.
The client secret is wrong.
That grant type is switched off.
Send your authorization header.
Authorization: Basic bWFwbGU
This token type will not do for your account.
Send it as Bearer.
Traceback (most recent call last):
Nothing listens on localhost.
Access denied for your account (using password: YES)
See the inner exception in your log.
No static resource shelves.
No route matches your basket.
Cannot query field "nick" on your account.
You may not read "shelves". Queried in root.
No Shelf matches the given query.
A deadlock was found.
The rollback did not finish.
Could not serialize the basket.
Could not deserialize the basket.
Could not unmarshal the basket.
There is a syntax error near the end.
The database is starting.
The basket is undefined.
The basket is nil.
GraphQL is switched off.
The multipart boundary is absent.
The multi-part boundary is absent.
The socket hung up.
The callback threw.
The basket is not iterable.
The basket is not subscriptable.
The pointer leads nowhere.
The subquery gave too much.
The call stack is full.
The buffer is too small.
The regex did not compile.
The regular expression did not compile.
Send another content type.
The content length is wrong.
Send another media type.
The request body is empty.
That request method is not allowed here.
A foreign key points to this shelf.
Shelves have no primary key.
Found a duplicate key.
The bank answered with status code 418.
Connection reset by peer.
Connection refused.
Broken pipe.
Name or service not known.
The basket is not defined.
The total is not a function.
Basket is not a constructor.
This endpoint was retired.
The nonce was used before.
The cursor is too old.
Send a boolean.
Send a uuid.
Send an absolute uri.
The OAuth dance was cut short.
The CSRF check failed.
The ACL forbids it.
The sha is out of date.
The ETag is out of date.
Send the picture as base64.
The backend is down.
The upstream is down.
Send an array.
Reached EOF too soon.
The prepared statement is gone.
The db is down.
Postgres is down.
Redis is down.
Unhandled case.
The config was not loaded.
The context deadline has passed.
The context canceled the job.
The sort parameter is empty.
The sort param is empty.
Too many params.
Invalid signature.
Invalid scope.
Insufficient scope.
Invalid origin.
That is not in the enum.
Use another charset.
The metadata is too large.
The mailer was not initialised
Sort on the server side.
The file path is too long.
The OIDC flow was cut short.
The request data is empty.
The parser gave up.
Pagination is switched off.
Object reference not set.
A runtime error stopped the job.
No table or view has that name.
Could not read the json
Invalid shelf id.
Too many ids
Constraint violation
No schema for shelves
Malformed range
Too few arguments
Send a string
The shelf is null
No namespace was given
No handler for this event
A chunk was lost
The offset is negative
Speak http here
The ssl handshake failed
The tls handshake failed
Counter overflow
The payload is empty
Pick another algorithm
The hash differs
The timestamp is too old
Nothing to aggregate
The proxy gave up
The cache is cold
Missing header.
No rights for table shelves
Login failed for user shop
This api was retired
The packet is too large
Wrong encoding
The variable is unset
The clause is empty
Invalid token.
Too many redirects
The identifier is too long
Bad field name
Shelves have no attribute colour
Could not read the xml
Unknown fields: colour
There are no rows.
Second entry for key 7.
Invalid limit.
Invalid filters.
Invalid sorting.
Unknown origin.
The tenant has an illegal cookie.
The hook stopped the mutation of the stack.
Unexpected mime in the table.
Invalid column name 'Colour'.
Invalid object name 'Shelves'.
Expecting a comma at column 6
The relation has no alias or index.
Could not parse the bytes of the expression.
The trigger on this entity threw an exception.
The property is no object or function.
No operator converts an integer.
The host has no memory for a thread.
The module expected a numeric answer.
The connection lost its transaction at commit.
The session cannot execute this batch.
The command left a lock on the record.
No such key in the row.
Unexpected statement in the query.
Timeout mismatch in the configuration.
The index of the row is out of range.
Specify a filter for this operation.
Unrecognized nested route.
Unexpected binary model.
The table has no column "colour".
The scope does not cover this resource or origin.
The certificate names another protocol and host.
The client sent an unknown "colour"
The response has an unsupported "colour"
The method does not support "colour"
The request is missing "colour"
A valid "colour" is required
The path must hold "colour"
The body violates "colour"
The server cannot load "colour"
The response has no class "colour"
The field "colour" has no value
Provide the type of "colour"
`,
    shown: `
Your subscription has ended.
Your database is paused
You may not open this database
We could not reach the database
Please pick another database
The header row of the spreadsheet is empty.
The header row of the CSV is empty.
Import failed: the header row is empty
Invalid ID or password
Invalid email token
Invalid account ID
Invalid payment ID
That token was already used
The token has expired
Invalid tax ID
Invalid national ID
Student ID is required
A photo ID is required
Invalid ID card
Invalid ID number
Order ID is required
Meeting ID is not valid
Invalid verification token
Invalid reset token
No shelf with ID abc
Pick a JSON file
Not enough tokens
The token balance is too low
The search query is too short
Unsupported file type "exe"
The header image is required
A table must be selected
Column name is required
Property type is required
The host must approve this request
Origin and destination must be different
The tenant must sign the lease first
Quantity must be a positive integer
Class 'yoga' is full
The license key is not valid
The committee has not met yet
`,
  },
  de: {
    hidden: `
Die Datenbank startet gerade.
Unbekannte Spalte »preis«
Die Tabelle »kunden« fehlt.
Die Abfrage kennt »preis« nicht
Die Verbindung »haupt« fehlt
Die Funktion »summe« fehlt
Der Typ »geld« fehlt
`,
    shown: `
Bitte eine andere Datenbank wählen
Ihre Datenbank ist pausiert
Das Token ist abgelaufen
Der Betrag darf nicht null sein
Diese Funktion ist nicht verfügbar
Spalte nicht gefunden
`,
  },
  es: {
    hidden: `
La base de datos está arrancando.
Falta un parámetro
Falta el esquema
Falta la tabla «clientes».
Falta la relación «clientes»
Se incumple la restricción «precio»
Falta la conexión «principal»
Falta la función «suma»
Falta el tipo «dinero»
El token no es válido.
`,
    shown: `
Por favor, elija otra base de datos
La relación con el titular es obligatoria
`,
  },
  fr: {
    hidden: `
La base de données démarre.
Trop de bases de données.
Il manque le schéma
Il manque un paramètre
La colonne « prix » est absente.
La requête ignore « prix »
La connexion « principale » est absente
`,
    shown: `
Votre base de données est en pause
Vérifiez les paramètres du compte
`,
  },
  it: {
    hidden: `
Manca la tabella "clienti".
Manca la colonna "prezzo".
Manca la relazione "clienti"
Manca la funzione "somma"
`,
    shown: `
Questa funzione non è disponibile
`,
  },
  ja: {
    hidden: `
データベースを起動しています。
変数がありません
制約に反しています
トランザクションが中断されました
パラメータが足りません
関数がありません
リレーションがありません
テーブル orders がありません。
接続"main"がありません
型"money"がありません
`,
    shown: `
別のデータベースを選んでください
このテーブルは予約済みです
`,
  },
  ko: {
    hidden: `
데이터베이스를 시작하는 중입니다.
제약 조건에 어긋남
함수가 없음
"price" 칼럼이 없습니다.
"orders" 테이블이 없습니다.
`,
    shown: `
이 테이블은 이미 예약되었습니다
`,
  },
  lt: {
    hidden: `
Duomenų bazė paleidžiama.
Nėra lentelės „klientai“.
Nėra stulpelio „kaina“.
`,
    shown: `
Šis stulpelis pilnas
`,
  },
  pl: {
    hidden: `
Nie można otworzyć bazy danych.
Nie ma tabeli "klienci".
Nie ma kolumny "cena".
`,
    shown: `
Ta kolumna jest pełna
`,
  },
  pt: {
    hidden: `
O banco de dados está iniciando.
Falta a tabela "clientes".
Falta a coluna "valor".
Falta a função "soma"
`,
    shown: `
Tabela de preços não encontrada
`,
  },
  ru: {
    hidden: `
База данных запускается.
Нет ответа от базы данных.
В базе данных нет места.
Не хватает аргумента
Не хватает параметра
Переменная не задана
Нет таблицы "orders".
Нет столбца "price".
Нарушено ограничение "price"
Нет отношения "orders"
Нет соединения "main"
Нет функции "total"
Нет ключа "price"
Нет сервера "main"
Транзакция "main" прервана
Неизвестный тип "money"
В запросе нет параметра.
`,
    shown: `
Ваша база данных приостановлена
Превышено ограничение на число запросов
Таблица размеров не найдена
`,
  },
  uk: {
    hidden: `
Немає відповіді від бази даних.
Немає стовпця "price".
`,
    shown: `
Цей стовпець заповнено
`,
  },
  zh: {
    hidden: `
数据库正在启动。
语法有误。
变量未设置
违反了约束
事务已中断
缺少参数
语句已取消
缺少索引
缺少函数
找不到表 orders。
找不到列 price。
找不到连接 "main"
`,
    shown: `
您的数据库已暂停
密码参数不符合要求
该列表为空
`,
  },
};
