import {
  ErrorMessage,
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { de, en } from 'error-message-resolver/locales';
import { describe, expect, test } from 'vitest';
import { SITUATION_ACTIONS } from '../../../lib/core/status.ts';
import { SITUATIONS } from '../../../lib/plugins/any-api/situations.ts';
import { answered, useAxios } from '../../support/errors.js';

const { resolve, server } = useAxios();
// In German, where every stock sentence gives way.
const told = (status, body, headers) => {
  const { main, action } = resolveErrorMessageSync(answered(status, body, headers), { locale: de });
  return [Object.keys(de.messages).find((key) => de.messages[key] === main) ?? main, action];
};

// Replies as their servers write them: a status, a body and headers.
const coded = (status, ...codes) => codes.map((code) => [status, { code }]);
const worded = (status, ...texts) => texts.map((message) => [status, { message }]);
const EXAMPLES = {
  partly_done: [[207, '']],
  reload: [
    [419, ''],
    [403, '', { 'cf-mitigated': 'challenge' }],
    [429, '', { 'x-vercel-mitigated': 'challenge' }],
    [202, '', { 'x-amzn-waf-action': 'challenge' }],
    [405, '', { 'x-amzn-waf-action': 'captcha' }],
    ...coded(
      403,
      'EBADCSRFTOKEN',
      'FST_CSRF_INVALID_TOKEN',
      'FST_CSRF_MISSING_SECRET',
      'security_csrf_violation',
      'rest_cookie_invalid_nonce',
      'csrf_failed',
    ),
    ...['csrf', 'csrf_token', 'csrfToken', 'csrfmiddlewaretoken', 'authenticity_token'].map(
      (field) => [400, { errors: { [field]: ['Try once more.'] } }],
    ),
    [422, { error: 'ActionController::InvalidAuthenticityToken' }],
    ...worded(403, 'Cross-site POST form submissions are forbidden'),
    ...worded(403, 'CSRF Failed: Origin checking failed - https://a.example is not trusted.'),
    ...worded(
      422,
      "Can't verify CSRF token authenticity.",
      'The anti-forgery token could not be validated',
    ),
  ],
  wrong_credentials: [
    ...coded(
      400,
      'auth/invalid-credential',
      'INVALID_LOGIN_CREDENTIALS',
      'auth/wrong-password',
      'INVALID_EMAIL_OR_PASSWORD',
      'CredentialsSignin',
    ),
    ...worded(
      401,
      'Incorrect username or password.',
      'Email and password do not match',
      'Bad credentials',
      'Login failed',
      'Invalid password',
      'Wrong password',
      'The username or password you entered is incorrect.',
      'The email or password provided is incorrect.',
    ),
    ...worded(
      400,
      'These credentials do not match our records.',
      'Unable to log in with provided credentials.',
      'No active account found with the given credentials',
    ),
  ],
  unauthorized: [
    [400, '', { 'www-authenticate': 'Bearer error="invalid_token"' }],
    [
      401,
      { message: 'Invalid Credentials' },
      { 'www-authenticate': 'Bearer error="invalid_token"' },
    ],
    ...coded(403, 'session_not_found'),
    ...worded(
      403,
      'Token expired',
      'Invalid or expired token',
      'Authentication credentials were not provided.',
    ),
    ...worded(400, 'Token is not active', 'Auth session missing!'),
    ...coded(
      400,
      'UNAUTHENTICATED',
      'not_authenticated',
      'ExpiredTokenException',
      'auth/id-token-expired',
      'auth/user-token-expired',
      'INVALID_ID_TOKEN',
      'INVALID_SESSION_ID',
      'M_UNKNOWN_TOKEN',
      'PGRST301',
      'bad_jwt',
      'invalid-jwt',
      'SESSION_EXPIRED',
    ),
    ...['not_authed', 'invalid_auth', 'token_expired', 'token_revoked'].map((error) => [
      200,
      { ok: false, error },
    ]),
    ...worded(500, 'jwt expired', 'TokenExpiredError: jwt expired'),
    ...worded(400, 'Invalid Refresh Token: Already Used'),
    ...worded(
      400,
      'The access token has been revoked',
      'Error validating access token: the user logged out.',
    ),
  ],
  already_exists: [
    ...coded(
      409,
      'ALREADY_EXISTS',
      'EntityAlreadyExistsException',
      'BUCKET_ALREADY_EXISTS',
      'auth/email-already-in-use',
      'duplicate',
      'DuplicateKey',
      'duplicate_entry',
      'ER_DUP_ENTRY',
      'unique_violation',
      'RECORD_NOT_UNIQUE',
      'E_UNIQUE',
      'SequelizeUniqueConstraintError',
      'EMAIL_EXISTS',
      'email_taken',
      'UsernameExistsException',
      'username_taken',
      '23505',
      11000,
      'P2002',
    ),
    ...worded(
      400,
      'Resource already exists',
      'pq: duplicate key value violates unique constraint "seats_pkey"',
      'UNIQUE constraint failed: seats.number',
      'E11000 duplicate key error collection: shop.seats',
      "Cannot insert duplicate key row in object 'dbo.Seats'",
      "Duplicate entry '7' for key 'PRIMARY'",
      'ORA-00001: unique constraint (SHOP.SEATS) violated',
    ),
  ],
  in_use: [
    ...coded(409, 'in_use', 'RESOURCE_IN_USE', 'ER_ROW_IS_REFERENCED_2'),
    ...worded(
      409,
      'update or delete on table "desks" violates foreign key constraint "a_fk" on table "seats"',
      'Key (id)=(4) is still referenced from table "seats".',
      'Cannot delete or update a parent row: a foreign key constraint fails',
      'The DELETE statement conflicted with the REFERENCE constraint "FK_Seats".',
      'ORA-02292: integrity constraint (SHOP.SEATS_FK) violated - child record found',
      "Cannot delete some instances of model 'Desk' because they are referenced through protected foreign keys: 'Seat.desk'.",
    ),
  ],
  too_large: [
    ...coded(400, 'context_length_exceeded'),
    [400, { error: { code: 400, type: 'exceed_context_size_error' } }],
    [
      400,
      {
        error: {
          message: "This model's maximum context length is 8192 tokens.",
          type: 'invalid_request_error',
          param: 'messages',
          code: 'context_length_exceeded',
        },
      },
    ],
    ...worded(
      400,
      "This model's maximum context length is 4096 tokens.",
      'Your input exceeds the context window of this model.',
      'prompt is too long: 210000 tokens > 200000 maximum',
      'The input token count (1200000) exceeds the maximum number of tokens allowed (1048576).',
    ),
  ],
  quota_used: coded(
    429,
    'insufficient_quota',
    'insufficient_credits',
    'out_of_credits',
    'plan_limit_reached',
    'INSUFFICIENT_BALANCE',
    'billing_hard_limit_reached',
  ),
  storage_full: [[507, ''], ...coded(403, 'storageQuotaExceeded')],
  forbidden: coded(400, 'FORBIDDEN', 'PERMISSION_DENIED'),
};

describe.each(SITUATIONS)('$situation', (signs) => {
  const { situation } = signs;
  const action = SITUATION_ACTIONS[situation];
  const allHold = () =>
    EXAMPLES[situation].every((reply) => `${told(...reply)}` === `${situation},${action}`);

  test.each(EXAMPLES[situation])('%i %j', (...reply) => {
    expect(told(...reply)).toEqual([situation, action]);
  });

  test('has no sign that no example needs', () => {
    const unneeded = [];
    for (const kind of ['headers', 'codes', 'fields', 'sentences', 'vocabularies', 'diagnostics']) {
      const entries = signs[kind] ?? [];
      for (const entry of entries.filter((candidate) => !candidate.isSpecific)) {
        signs[kind] = entries.filter((other) => other !== entry);
        if (allHold()) unneeded.push(entry);
        signs[kind] = entries;
      }
    }
    expect(unneeded).toEqual([]);
  });
});

test.each([
  [400, 'The course "Intro to CSRF" is full.', 'fix'],
  [400, 'Invalid password', 'fix'],
  [400, 'Your password must differ from your username.', 'fix'],
  [400, 'That yoga session has expired.', 'fix'],
  [400, 'The reset link has expired.', 'fix'],
  [409, 'That board already exists in your team.', 'fix'],
  [409, 'Dana has locked this page.', 'fix'],
  [409, 'The locking period for March has ended.', 'fix'],
  [409, 'You do not meet the preconditions for this course.', 'fix'],
  [400, "You chose 'Brass' for key 'Front door', which is sold out.", 'fix'],
  [409, 'That forecast is too optimistic.', 'fix'],
  [400, 'The token has expired.', 'fix'],
  [400, 'Could not book the pottery class: session expired', 'fix'],
  [400, 'Session expired: choose a later class.', 'fix'],
  [409, 'This eTag belongs to another car.', 'fix'],
  [409, 'Your eTag does not match this car.', 'fix'],
  [400, 'Your writing prompt is too long for this card.', 'fix'],
  [403, 'This invitation has expired.', 'fix'],
  [401, 'Your sign-in link has expired.', 'fix'],
  [403, 'You are not allowed to book on Sundays.', 'contact'],
  [404, 'No company with this tax ID.', null],
  [404, 'Order ID not found.', null],
  [400, 'Rate limits cannot be changed on this plan.', 'fix'],
  [404, 'The booking with ID 99 is not paid.', null],
  [404, 'No booking with ID 99. Check your confirmation email.', null],
  [400, 'You need two more credits for this course.', 'fix'],
  [401, 'That password is wrong.', 'fix'],
  [400, 'Your session has expired.', 'signIn'],
  [400, 'Session expired. Log in again to save your draft.', 'signIn'],
])('on a %i, "%s" stays, with the action %s', (status, message, action) => {
  expect(told(status, { message })).toEqual([message, action]);
});

test.each([
  [400, { code: 'INVALID_TOKEN' }, 'invalid_request', 'fix'],
  [400, { code: 'reset_token_expired' }, 'invalid_request', 'fix'],
  [404, { code: 'session_not_found' }, 'not_found', null],
  [410, { code: 'token_expired' }, 'gone', null],
  [
    400,
    { code: 'token_expired', message: 'Request failed with status code 400' },
    'unauthorized',
    'signIn',
  ],
  [412, { message: 'The ETag is wrong.' }, 'conflict', 'reload'],
  [409, { message: 'The ETag does not match.' }, 'conflict', 'reload'],
  [400, { code: 'LimitExceededException' }, 'too_many_requests', 'wait'],
  [
    403,
    { code: 'otp_expired', message: 'Token has expired or is invalid' },
    'invalid_request',
    'fix',
  ],
  [409, { code: 'email_in_use' }, 'conflict', 'reload'],
  [
    400,
    { code: '23503', message: 'insert or update on table "a" violates foreign key constraint "b"' },
    'invalid_request',
    'fix',
  ],
  [400, { __type: 'com.amazonaws.kms#ThrottlingException' }, 'too_many_requests', 'wait'],
  [400, { code: 'ProvisionedThroughputExceededException' }, 'too_many_requests', 'wait'],
  [400, { code: 'RequestLimitExceeded' }, 'too_many_requests', 'wait'],
  [400, { code: 'credit_limit_exceeded' }, 'invalid_request', 'fix'],
  [400, { code: 'throttle_position_invalid' }, 'invalid_request', 'fix'],
  [403, { message: 'You are not allowed to access this resource.' }, 'forbidden', 'contact'],
  ...[
    'Unknown "Desk" id "4".',
    "Couldn't find Desk with 'id'=4",
    'No desk found with ID 4.',
    'No desk with this id',
    'There is no desk with id 4.',
    'Entity not found: Desk with id 4',
    'Desk not found with id: 4',
    'Desk with id 3f2a-77 not found',
    'Desk with ID "4" does not exist.',
  ].map((message) => [404, { message }, 'not_found', null]),
  [400, { code: 'email_not_exists' }, 'invalid_request', 'fix'],
  [409, { message: 'Attempted to update a stale object: Post.' }, 'conflict', 'reload'],
  [412, { message: 'One of the pre-conditions did not hold' }, 'conflict', 'reload'],
  [429, { code: 'quota_exceeded' }, 'too_many_requests', 'wait'],
  [402, { code: 'insufficient_funds' }, 'payment_required', 'pay'],
  [500, { message: 'UNIQUE constraint failed: jobs.id' }, 'internal_server_error', 'contact'],
  [412, { message: 'The ETag that you sent is too old.' }, 'conflict', 'reload'],
  [409, { message: 'Optimistic locking failed for this order.' }, 'conflict', 'reload'],
])('a %i with %j reads as %s', (status, body, key, action) => {
  expect(told(status, body)).toEqual([key, action]);
});

test.each([
  ['This invitation is too old.', 'fix'],
  ['The link that you followed no longer works.', 'fix'],
  ['Please log in once more.', 'signIn'],
])('an expired token with "%s" has the action %s', (message, action) => {
  for (const status of [400, 401])
    expect(told(status, { code: 'token_expired', message })).toEqual([message, action]);
});

test("an app's own text for a full context stays on its field", () => {
  const error = {
    message: 'Start a new chat.',
    param: 'messages',
    code: 'context_length_exceeded',
  };
  expect(resolveErrorMessageSync(answered(400, { error })).fields.get('messages')).toEqual([
    error.message,
  ]);
});

test('a field that quotes CSRF keeps its error', () => {
  const errors = { title: ['Somebody wrote "Intro to CSRF" already.'] };
  expect(resolveErrorMessageSync(answered(422, { errors })).fields.toJSON()).toEqual(errors);
});

test('a hidden duplicate key still words its field', () => {
  const errors = { email: ['SQLSTATE[23000]: UNIQUE constraint failed: users.email'] };
  expect(resolveErrorMessageSync(answered(422, { errors })).fields.get('email')).toEqual([
    en.messages.field_taken,
  ]);
});

test("a stock sentence comes in the user's language, and an app's slot wins", async () => {
  const reply = { status: 401, body: { message: 'Invalid email or password' } };
  expect(await resolve(reply)).toMatchObject({ main: reply.body.message, action: 'fix' });
  expect((await resolve(reply, null, { locale: de })).main).toBe(de.messages.wrong_credentials);
  expect(await resolve(reply, { http: { status: { 401: 'Ours.' } } })).toMatchObject({
    main: 'Ours.',
    action: 'fix',
  });
});

test('a used-up balance has no wait, and is not retryable', async () => {
  const reply = {
    status: 429,
    headers: { 'retry-after': '20' },
    body: { code: 'insufficient_quota' },
  };
  expect(await resolve(reply)).toMatchObject({
    additional: [],
    waitSeconds: null,
    retryable: false,
  });
});

test.each([{ 'retry-after': '84939' }, {}])(
  "a throttle's seconds give way to the readable wait (%j)",
  async (headers) => {
    const body = { detail: 'Request was throttled. Expected available in 84939 seconds.' };
    expect(await resolve({ status: 429, headers, body })).toMatchObject({
      main: en.messages.too_many_requests_short,
      additional: ['Try again in 1 day.'],
    });
  },
);

test('a batch tells that a part failed, and then why', () => {
  const results = [
    { id: 1, success: true },
    { id: 2, success: false, error: 'That report is archived.' },
  ];
  for (const body of [
    { results },
    results,
    { errors: [{ message: 'That report is archived.' }] },
    {
      responses: [
        { status: 200, body: { message: 'Saved.' } },
        { status: 422, body: { message: 'That report is archived.' } },
      ],
    },
  ]) {
    expect(resolveErrorMessageSync(answered(207, body))).toMatchObject({
      main: en.messages.partly_done,
      additional: ['That report is archived.'],
      mayHaveSucceeded: false,
    });
  }
});

test.each([
  { results: [{ status: 200 }, { status: 500, message: 'Ledger is down.' }] },
  { results: [{ status: 500, error: 'Ledger is down.' }] },
  { errors: [{ status: '500', detail: 'Ledger is down.' }] },
])("a batch is partly done where an item is the server's fault (%#)", (body) => {
  expect(resolveErrorMessageSync(answered(207, body))).toMatchObject({
    main: en.messages.partly_done,
    additional: [],
    action: 'check',
  });
});

test('neither a default nor an older locale invites repeating a batch', async () => {
  const reply = await fetch(
    server.url({ status: 207, body: { results: [{ error: 'Too old.' }] } }),
  );
  expect(
    await resolveErrorMessage(reply, ErrorMessageConfig.from({ http: { default: 'Not saved.' } })),
  ).toMatchObject({
    main: 'Not saved.',
    additional: [en.messages.partly_done, 'Too old.'],
  });
  const locale = { ...de, messages: { ...de.messages, partly_done: undefined } };
  expect((await resolveErrorMessage(reply, { locale })).main).toBe(en.messages.partly_done);
});

test("a wrong current password does not blame the user's name", async () => {
  const message = 'Incorrect password';
  const reply = { status: 422, body: { message, errors: { current_password: [message] } } };
  expect((await resolve(reply, null, { locale: de })).fields.get('current_password')).toEqual([
    message,
  ]);
});

test('a wrong password that is filed under a field comes translated there too', async () => {
  const message = 'These credentials do not match our records.';
  const reply = { status: 422, body: { message, errors: { email: [message] } } };
  expect((await resolve(reply)).fields.get('email')).toEqual([message]);
  expect((await resolve(reply, null, { locale: de })).fields.get('email')).toEqual([
    de.messages.wrong_credentials,
  ]);
});

test.each([
  [502, 'internal_server_error'],
  [404, 'invalid_request'],
])("on a %i, a translator of Paysera's keys alone still words %s", async (status, error) => {
  const translator = (key) => key === error && 'Nepavyko.';
  const config = ErrorMessageConfig.from({ translator });
  expect((await resolve({ status, body: { error } }, config)).main).toBe('Nepavyko.');
  expect((await resolve({ status, body: { error } }, config, { locale: de })).main).toBe(
    (await resolve({ status }, null, { locale: de })).main,
  );
});

test.each([
  [{ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }, 'unavailable'],
  [
    { type: 'error', error: { type: 'rate_limit_error', message: 'Rate limited' } },
    'too_many_requests',
  ],
  [{ type: 'error', code: 'rate_limit_exceeded' }, 'too_many_requests'],
])("a stream's event %j is worth waiting for", (event, key) => {
  expect(resolveErrorMessageSync(event)).toMatchObject({
    main: en.messages[key],
    action: 'wait',
    retryable: true,
  });
});

test.each([
  [400, '', 'fix'],
  [401, '', 'signIn'],
  [401, { errors: { pin: ['That is not your PIN.'] } }, 'fix'],
  [402, '', 'pay'],
  [403, '', 'contact'],
  [404, '', null],
  [408, '', 'retry'],
  [409, '', 'reload'],
  [410, '', null],
  [422, { errors: { pin: ['is too short'] } }, 'fix'],
  [429, '', 'wait'],
  [500, '', 'contact'],
  [502, '', 'retry'],
  [503, '', 'wait'],
  [200, { errors: [{ message: 'That coupon has expired.' }] }, 'fix'],
  [200, { errors: [{ message: 'x', extensions: { code: 'NOT_FOUND' } }] }, null],
])('the action for a %i with %j is %s, also after JSON', (status, body, action) => {
  const json = JSON.parse(JSON.stringify(resolveErrorMessageSync(answered(status, body))));
  expect([json.action, ErrorMessage.fromJSON(json).action]).toEqual([action ?? undefined, action]);
});

test.each([
  [new Error('A bug.'), 'retry'],
  [{ request: { status: 0 } }, 'retry'],
  [new DOMException('', 'AbortError'), null],
  [answered(400, '', { 'retry-after': '9' }), 'wait'],
])('the action where no status tells it (%#)', (error, action) => {
  expect(resolveErrorMessageSync(error).action).toBe(action);
});

test.each([
  [401, '', {}, ['unauthorized']],
  [413, '', {}, ['too_large']],
  [409, { code: 'ALREADY_EXISTS' }, {}, ['already_exists']],
  [503, '', { 'retry-after': '60' }, ['unavailable_short', 'Try again in 1 minute.']],
  [404, '', {}, []],
  [500, '', {}, []],
])(
  'on a %i with %j, advice follows a fallback, but not a default',
  async (status, body, headers, lines) => {
    const reply = { status, body, headers };
    expect(await resolve(reply, null, { fallback: 'Not saved.' })).toMatchObject({
      main: 'Not saved.',
      additional: lines.map((line) => en.messages[line] ?? line),
    });
    expect((await resolve(reply, { http: { default: 'Not saved.' } })).additional).toEqual(
      lines.slice(1),
    );
  },
);
