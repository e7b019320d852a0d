// Texts by language, one a line. Each listed word must decide the verdict on one of them.
export const EXAMPLES = {
  en: {
    hidden: `
Your api key is too old for this account.
Your api token is not for this file type.
The JWT is too old.
Your access token is too old.
Your refresh token was used before.
Your auth token is for another card.
Your ID token is for another card.
The client secret is wrong.
That grant type is switched off.
Send your authorization header.
Authorization: Basic bWFwbGU
This token type will not do for your account.
Send it as Bearer.
Your search broke Elasticsearch.
We could not ask the shop, as the fetch failed.
Please heed the Retry-After header.
That authorization type is off.
The blob is gone.
The debugger is off.
That SDK is too old.
The signing key is gone.
Unknown data type
Traceback (most recent call last):
Nothing listens on localhost.
Access denied for your account (using password: YES)
See the inner exception in your log.
No static resource shelves.
No route matches your basket.
Cannot query field "nick" on your account.
You may not read "shelves". Queried in root.
No Shelf matches the given query.
Your upload met ECONNRESET.
Your upload met ENOENT.
Your upload met ENOTFOUND.
Your upload met EACCES.
Your upload met ETIMEDOUT.
We met SQLSTATE 23000.
We lost mysqld.
Sequence contains no elements.
Bean 'shelfService' could not be found
The shelf cannot be None.
Could not instantiate the basket.
The recursion went too deep.
Sorting is not implemented
Invalid auth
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
Send a uuid
Send an absolute uri.
The OAuth dance was cut short.
The CSRF check failed.
The ACL forbids it.
The sha is stale.
Your row violates a row-level security policy.
The ETag header is stale.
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
Your object reference is empty.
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
Invalid aggregate
The proxy gave up
The cache is cold
Missing header.
No rights for table shelves
Login failed for user shop
This api was retired
The packet is too large
Unsupported encoding.
The variable is unset
Invalid token.
Invalid redirect
Unknown identifier
Bad field name
Unknown attribute colour
Could not read the xml
Unknown fields: colour
There are no rows.
Second entry for key 7.
Invalid filters.
Use another sort key.
The session has an unexpected cookie.
Expecting a comma at column 6
The condition stopped the lock of the stack.
Unexpected mime in the table.
Invalid column name 'Colour'.
Invalid object name 'Shelves'.
The object is out of range.
The relation has no alias.
The column has no index.
Could not parse the bytes.
The expression has a cast in its properties.
This entity has no trigger.
The property is no function in this context.
No operator converts an integer.
The stream has no memory for a thread.
The module expected a numeric answer.
The transaction has no commit.
The connection lost the key of its request.
The session cannot execute this batch.
The command left a lock on the record.
The key is missing from the row.
no such table: shelves
no such column: colour
No "colour" on type Shelf
Unexpected statement in the query.
Timeout mismatch in the configuration.
The reference goes past the depth of the path.
Specify a filter for this operation.
Unrecognized nested route.
The table has no column "colour".
The scope does not cover this resource or origin.
Unknown state "colour"
The client sent an unknown "colour"
An unsupported "colour" was sent
The method does not support "colour"
Invalid input "colour"
The given "colour" failed
Could not read "colour"
The body has not set "colour"
The server has no value "colour"
Invalid class "colour"
Provide the type of "colour"
Wrong definition of "orders".
No declaration for "orders"
No dialect named "oracle".
data exception: interval too wide
Partition "old" is empty.
Sequence "orders" has run out.
The clause "having" is out of place.
The savepoint has no name.
A literal is too long
The tuple is too long
No master for "orders"
No slave for "orders"
No element named "item"
No model named "orders"
"orders" belongs to the system
Error in the index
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
Tracking ID not found
That ID is in use
Unable to read the date "noon"
Legal entity is required
Attribute name must be unique
Relation to the patient is required
Coffee bean type is required
The email sequence is paused
This live stream has ended
The field 'title' must not be empty
Leave request must be approved first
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
The customs declaration is missing
This model is sold out
The system is busy
Pick a dialect
Use only hexadecimal digits
This date is an exception
Error in the address
`,
  },
  de: {
    hidden: `
Die Datenbank startet gerade.
Unbekannte Spalte »preis«
Die Tabelle »kunden« fehlt.
Die Verbindung »haupt« fehlt
Die Funktion »summe« fehlt
Der Typ »geld« fehlt
`,
    shown: `
Bitte eine andere Datenbank wählen
Ihre Datenbank ist pausiert
Das Token ist abgelaufen
Dieser Wert ist keine gültige UUID.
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
Falta la clave "precio"
La sentencia es demasiado larga
`,
    shown: `
Por favor, elija otra base de datos
La relación con el titular es obligatoria
La clave es incorrecta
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
Une contrainte a échoué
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
引数が足りません
構文が違います
制約に反しています
トランザクションが中断されました
パラメータが足りません
関数がありません
リレーションがありません
テーブル orders がありません。
接続"main"がありません
型"money"がありません
キー"price"がありません
`,
    shown: `
別のデータベースを選んでください
このテーブルは予約済みです
キーが違います
`,
  },
  ko: {
    hidden: `
데이터베이스를 시작하는 중입니다.
제약 조건에 어긋남
함수가 없음
데이타베이스가 없습니다.
구문이 틀림
변수가 없음
쿼리가 중단됨
트랜잭션이 중단됨
패킷이 너무 큼
"price" 칼럼이 없습니다.
"orders" 테이블이 없습니다.
"price" 열이 없습니다.
`,
    shown: `
이 테이블은 이미 예약되었습니다
파일을 열 수 없습니다
`,
  },
  lt: {
    hidden: `
Duomenų bazė paleidžiama.
Nėra lentelės „klientai“.
Nėra stulpelio „kaina“.
`,
    shown: `
Jūsų duomenų bazė pristabdyta
Šis stulpelis pilnas
`,
  },
  pl: {
    hidden: `
Nie można otworzyć bazy danych.
Nie ma tabeli "klienci".
Nie ma kolumny "cena".
Brak parametru
Nie ma indeksu "cena".
`,
    shown: `
Ta kolumna jest pełna
Nie ma takiego numeru indeksu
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
Sua senha do banco de dados expirou
Tabela de preços não encontrada
`,
  },
  ru: {
    hidden: `
База данных запускается.
Нет ответа от базы данных.
В базе данных нет места.
Не удалось открыть базу данных.
Не прошла проверка внешнего ключа.
Ошибка синтаксиса.
Нет хоста "main"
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
Нет объекта "orders".
`,
    shown: `
Ваша база данных приостановлена
Превышено ограничение на число запросов
Таблица размеров не найдена
Объект уже забронирован
`,
  },
  uk: {
    hidden: `
Немає відповіді від бази даних.
Немає стовпця "price".
Стовбець "price" порожній.
`,
    shown: `
Цей стовпець заповнено
`,
  },
  zh: {
    hidden: `
数据库正在启动。
语法有误。
变量 total 未设置
外键检查失败。
找不到分区 "main"
违反了约束
事务已中断
缺少参数
语句已取消
缺少索引
缺少函数
找不到表 orders。
找不到列 price。
找不到连接 "main"
字符串未结束
`,
    shown: `
您的数据库已暂停
密码参数不符合要求
该列表为空
列表中没有 apple。
`,
  },
};
