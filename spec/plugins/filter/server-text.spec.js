import { STATUS_CODES } from 'node:http';
import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { answered } from '../../support/errors.js';

const resolve = (status, data, serverText) =>
  resolveErrorMessageSync(
    answered(status, data),
    ErrorMessageConfig.from({ http: { serverText } }),
  );
const capitalised = (text) =>
  text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
const lines = (text) => text.trim().split('\n');

const FIT = lines(`
Select a country from the list
Select a table from the plan where you want to sit.
Your reset token has expired.
Book for < 5 and > 1 guests.
Type DELETE to confirm.
Visit https://shop.example/help to unlock your account.
Write to help@shop.example or call at 10:30.
Use the format DD/MM/YYYY, and/or pick a date.
Upload a .csv or .json file. The file report.pdf is not allowed.
No route found between these stations.
The name contains an unexpected character.
The link must start with https://
Ask your manager for a policy exception.
Use one of !@#$%^&*()
IBAN LT121000011101001000 is not valid.
Update your password, then delete the old key.
Column 3 of the table is empty.
Bookings open at 9.00 (local time).
The amount must be less than 1.000.000.000 €
Appelez le 01.23.45.67.89
Forecast to 2030 is not available
Not available for type A tickets
Unsupported file type "exe"
Import failed: missing column "Email"
Unable to parse the date.
Could not parse the CSV file: the header row is missing
The name river_otter is taken
Der Name river_otter ist vergeben
We sent a link to ada_l@shop.example
The file march_report.pdf is too large
Coupon "SPRING_24" has expired
The code SAVE10 is not valid for this order
Order no:12345 was not found
Code SUMMER_SALE has expired
ada.l is not a member of this team.
The driver cancelled the request
PayPal declined the transaction
Open the link on your iPhone
Track it at https://shop.example/track?order_id=7&lang=en
user not found
wrong password
payment method not supported
Der Betrag darf nicht null sein.
The fee structure has changed.
Multiparty calls need the Business plan.
Kraftfahrzeughaftpflichtversicherung ist erforderlich.
Введите номер телефона.
パスワードが短すぎます
代表者名を入力
كلمة المرور قصيرة جدًا`);

const UNFIT = lines(`
<p>Try again</p>
<img src=x onerror=alert(1)>
TypeError: user is undefined
Failed at Cart.total (cart.js:10:4)
Cannot read properties of null (reading 'id')
Cannot destructure property 'id' of 'req.user' as it is undefined.
'NoneType' object is not subscriptable
Value cannot be null. (Parameter 'source')
java.lang.IllegalStateException: closed
SELECT id FROM users
duplicate key value violates unique constraint "users_pkey"
E11000 duplicate key error collection: app.users
permission denied for table users
Invalid object name 'dbo.Users'.
could not open /var/lib/app/db.sqlite
could not open C:\\app\\web.config
connect ECONNREFUSED 10.0.0.5:5432
could not reach billing.internal
bad url postgres://app:secret@db/app
Login failed: password=hunter2
Incorrect key sk-abc123
context deadline exceeded
Could not save, code: ER_DUP_ENTRY
No static resource shelves.
No Shelf matches the given query.
This token type is not accepted
Expected double-quoted property name in JSON at position 7
insert into "users" ("email") values ($1) - value too long
UPDATE users SET name = 'x'
select id, name from users
Could not connect to db.prod.shop.example
getaddrinfo EAI_AGAIN db
Refused by 10.0.0.5.
Error in src/controllers/user.js
Failed at Shop.Cart.Add(Int32 id)
Not Found - /users
Authorization: Basic dXNlcjpwYXNz
Maximum call stack size exceeded
Cannot return null for non-nullable field Query.me.
HTTP 404 Not Found
Cannot GET /api/orders
Unexpected token } in JSON at position 5
Unsupported media type "text/plain" in request.
Field 'nick' doesn't exist on type 'Member'
Failed to convert argument [page] for value [two]
The multipart boundary is absent
could not parse field [weight] of type [half_float]
No record with %column = %needle
Parameter "limit" has the wrong type
expected a sequence, got a string
Missing required fields: firstName, lastName
each value in tagNames must suit its shelf
Doppelter Eintrag in Tabelle »kunden«
la colonne « prix » de la relation « lignes » est absente
в таблице "orders" нет такого столбца
テーブル orders に重複した値があります
表 orders 中没有该列
Send your API key with each call.
Bad Request
Bad Request Exception
404 page not found
invalid_state
errors.email.taken
[object Object]
${'Long text. '.repeat(46)}`);

test.each(FIT)('shows: %s', (text) => {
  expect(resolve(400, { message: text }).main).toBe(capitalised(text));
  expect(resolve(400, { errors: { a: [text] } }).fields.get('a')).toEqual([text]);
});

test.each(['must be < 5', 'river_otter is already taken'])('shows as a sentence: %s', (message) => {
  expect(resolve(400, { message }).main).toBe(capitalised(message));
});

test.each(UNFIT)('hides: %s', (text) => {
  for (const data of [text, { message: text }, { errors: [text] }]) {
    expect(resolve(400, data)).toMatchObject({ rule: 'builtIn', additional: [] });
  }
  if (!/^(?:HTTP 404|404|Bad Request)/.test(text)) {
    expect(resolve(400, { errors: { a: [text] } }).fields.get('a')).toEqual([
      expect.not.stringContaining(text),
    ]);
  }
});

test("a validator's jargon is reworded on its field, and hidden where it has none", () => {
  const text = 'Invalid input: expected string, received undefined';
  expect(resolve(400, { errors: { name: [text] } }).fields.get('name')).toEqual([
    'Fill in this field.',
  ]);
  expect(resolve(400, { errors: [text] }).rule).toBe('builtIn');
});

test('an unfit field message is hidden, and its field is still marked', () => {
  const message = resolve(422, {
    errors: { a: ['<p>No</p>', 'Ask us first.'], b: ['SELECT id FROM users'] },
  });
  expect(message.toJSON()).toMatchObject({
    main: 'A: Ask us first.',
    additional: ['B: Check this field.'],
    fields: { a: ['Ask us first.'], b: ['Check this field.'] },
  });
});

test('control and direction characters are removed, and cannot hide markup', () => {
  expect(resolve(400, { message: ' Pay\u0007 \u202Enow,\r\n  please. ' }).main).toBe(
    'Pay now, please.',
  );
  expect(resolve(400, { message: 'See <\u0000p>this</\u0000p>' }).rule).toBe('builtIn');
});

test('terminal colours are removed whole', () => {
  expect(resolve(400, { message: '\u001B[1;32mPay now.\u001B[0m' }).main).toBe('Pay now.');
});

test('one word will do in a list of messages, unless it is a reason phrase or a code', () => {
  const { main, additional } = resolve(400, {
    errors: ['Unauthorized', 'Expired', 'blank', 'Abgelaufen.'],
  });
  expect([main, ...additional]).toEqual(['Expired', 'Abgelaufen.']);
  expect(resolve(400, { message: 'Expired' }).rule).toBe('builtIn');
});

test.each([
  'a_'.repeat(200),
  'mongodb://admin:hush@db/app',
  '/var/www/app.php',
  'db-3.internal:5432',
  '10.0.0.5',
])('a dump, URL, path or host is no code (%#)', (text) => {
  expect(resolve(400, { error: text, message: text })).toMatchObject({
    code: null,
    rule: 'builtIn',
  });
});

test('the reason phrase of each 4xx is hidden', () => {
  const phrases = Object.entries(STATUS_CODES).filter(
    ([status]) => status[0] === '4' && status !== '418',
  );
  expect(phrases.filter(([, message]) => resolve(400, { message }).rule !== 'builtIn')).toEqual([]);
});

test('nothing from a 5xx is shown', () => {
  const message = resolve(500, { message: 'Try later.', errors: { a: ['Too short.'] } });
  expect([message.rule, message.fields.any()]).toEqual(['builtIn', false]);
});

test('"never" hides all, maintenance too', () => {
  expect(resolve(400, { message: 'Try later.', errors: { a: ['Too short.'] } }, 'never').main).toBe(
    'A: Check this field.',
  );
  expect(resolve(503, { error: 'maintenance', messages: ['Back at noon.'] }, 'never').rule).toBe(
    'builtIn',
  );
});

test('a predicate replaces the filter, and one that fails shows nothing', () => {
  const policy = (text, response) => response.getStatus() === 500 && text.startsWith('Try');
  expect(resolve(500, { message: 'Try later.' }, policy).main).toBe('Try later.');
  expect(resolve(400, { message: 'Try later.' }, policy).rule).toBe('builtIn');
  expect(resolve(400, { message: 'Try later.' }, (text) => text.a.b).rule).toBe('builtIn');
  expect(resolve(400, { message: 'Try later.' }, async () => false).rule).toBe('builtIn');
});
