// Error bodies in the shapes of real backends, with sentences and expectations written for this project.
// `main: null` means that no server text may be shown. A case with no `fields` must have none.
const zodIssues = [
  { code: 'invalid_format', path: ['email'], message: 'Invalid email address' },
  { code: 'too_small', minimum: 1, path: ['items', 1, 'qty'], message: 'Order at least one' },
];
const zod = {
  main: 'Enter an email address, like name@example.com.',
  fields: {
    email: ['Enter an email address, like name@example.com.'],
    'items.1.qty': ['Order at least one'],
  },
};

export const BACKENDS = [
  {
    name: 'RFC 9457',
    status: 403,
    body: {
      type: 'https://shop.example/problems/no-credit',
      title: 'Not enough credit.',
      detail: 'This costs 50 and you have 30.',
      instance: '/orders/7',
      balance: 30,
    },
    main: 'This costs 50 and you have 30.',
    code: 'https://shop.example/problems/no-credit',
  },
  {
    name: 'RFC 9457 with pointers',
    status: 422,
    body: {
      type: 'about:blank',
      title: 'Check the form.',
      errors: [{ detail: 'must be positive', pointer: '#/lines/0/amount' }],
    },
    main: 'Amount: Enter a number greater than 0.',
    fields: { 'lines.0.amount': ['Enter a number greater than 0.'] },
    code: null,
  },
  {
    name: 'JSON:API',
    status: 422,
    body: {
      errors: [
        {
          status: '422',
          code: 'short',
          title: 'Too short',
          detail: 'Use three letters or more.',
          source: { pointer: '/data/attributes/nickName' },
        },
      ],
    },
    main: 'Nick name: Use three letters or more.',
    fields: { nickName: ['Use three letters or more.'] },
    code: 'short',
  },
  {
    name: 'OAuth',
    status: 400,
    body: { error: 'invalid_grant', error_description: 'This link has run out.' },
    main: 'This link has run out.',
    code: 'invalid_grant',
  },
  {
    name: 'GraphQL',
    status: 200,
    body: {
      data: { user: { message: 'Hello there.' } },
      errors: [
        {
          message: 'These orders are private.',
          path: ['user', 'orders'],
          extensions: { code: 'FORBIDDEN' },
        },
      ],
    },
    main: 'These orders are private.',
    code: 'FORBIDDEN',
  },
  {
    name: 'GraphQL server fault',
    status: 200,
    body: {
      errors: [{ message: 'The pool is empty.', extensions: { code: 'INTERNAL_SERVER_ERROR' } }],
    },
    main: null,
    code: 'INTERNAL_SERVER_ERROR',
  },
  {
    name: 'GraphQL argument',
    status: 200,
    body: {
      errors: [
        {
          message: 'Pick a later date.',
          extensions: { code: 'BAD_USER_INPUT', argumentName: 'startsAt' },
        },
      ],
    },
    main: 'Pick a later date.',
    fields: { startsAt: ['Pick a later date.'] },
    code: 'BAD_USER_INPUT',
  },
  {
    name: 'Lighthouse',
    status: 200,
    body: {
      errors: [
        {
          message: 'Validation failed for the field [signUp].',
          extensions: { validation: { 'input.email': ['The email must be valid.'] } },
        },
      ],
    },
    main: 'The email must be valid.',
    fields: { 'input.email': ['The email must be valid.'] },
  },
  {
    name: 'Paysera',
    status: 400,
    body: {
      error: 'invalid_parameters',
      error_description: 'Some values are wrong',
      errors: [{ code: 'blank', field: 'payer.name', message: 'Say who pays.' }],
    },
    main: 'Say who pays.',
    fields: { 'payer.name': ['Say who pays.'] },
    code: 'invalid_parameters',
  },
  {
    name: 'Paysera properties',
    status: 400,
    body: { error: 'invalid_parameters', error_properties: { phone: ['Per trumpas.'] } },
    main: 'Phone number: Per trumpas.',
    fields: { phone: ['Per trumpas.'] },
  },
  {
    name: 'Laravel',
    status: 422,
    body: {
      message: 'The city is required. (and 1 more error)',
      errors: { city: ['The city is required.'], 'tags.0': ['Use letters only.'] },
    },
    main: 'The city is required.',
    fields: { city: ['The city is required.'], 'tags.0': ['Use letters only.'] },
  },
  {
    name: 'Laravel in debug mode',
    status: 404,
    body: {
      message: 'No query results for model [App\\Models\\Cart] 3',
      file: '/var/www/app/Cart.php',
      line: 9,
    },
    main: null,
  },
  {
    name: 'Rails',
    status: 422,
    body: { first_name: ["can't be blank"], base: ['This list is closed.'] },
    main: 'First name: Fill in this field.',
    fields: { first_name: ['Fill in this field.'] },
  },
  {
    name: 'Rails with the record echoed',
    status: 422,
    body: {
      data: { id: null, name: 'Blue Team' },
      errors: { slug: ['is taken'], full_messages: ['Slug is taken'] },
    },
    main: 'Slug: This is already in use. Choose a different one.',
    fields: { slug: ['This is already in use. Choose a different one.'] },
  },
  {
    name: 'Django REST framework',
    status: 400,
    body: {
      items: [{}, { qty: ['Enter a number.'] }],
      address: { zip: ['Required here.'], non_field_errors: ['We do not deliver there.'] },
    },
    main: 'Quantity: Enter a number.',
    fields: {
      'items.1.qty': ['Enter a number.'],
      'address.zip': ['Required here.'],
      address: ['We do not deliver there.'],
    },
  },
  {
    name: 'Django REST framework, many',
    status: 400,
    body: [{}, { name: ['Fill this in.'] }],
    main: 'Name: Fill this in.',
    fields: { '1.name': ['Fill this in.'] },
  },
  {
    name: 'fields named like an envelope',
    status: 400,
    body: { message: ['Write something.'], code: ['Use four digits.'] },
    main: 'Message: Write something.',
    fields: { message: ['Write something.'], code: ['Use four digits.'] },
    code: null,
  },
  {
    name: 'FastAPI',
    status: 422,
    body: {
      detail: [
        {
          type: 'missing',
          loc: ['body', 'email'],
          msg: 'Field required',
          input: { message: 'Not an error.' },
        },
      ],
    },
    main: 'Email: Fill in this field.',
    fields: { email: ['Fill in this field.'] },
  },
  {
    name: 'FastAPI with an object',
    status: 409,
    body: { detail: { code: 'seat_taken', message: 'That seat has just gone.' } },
    main: 'That seat has just gone.',
    code: 'seat_taken',
  },
  {
    name: 'Marshmallow',
    status: 422,
    body: {
      code: 422,
      status: 'Unprocessable Entity',
      errors: { json: { age: ['Not a whole number.'] } },
    },
    main: 'Age: Enter a whole number.',
    fields: { age: ['Enter a whole number.'] },
    code: null,
  },
  {
    name: 'Spring',
    status: 400,
    body: {
      timestamp: '2026-01-05T09:00:00Z',
      status: 400,
      error: 'Bad Request',
      path: '/carts',
      errors: [
        {
          codes: ['Min.cart.size'],
          defaultMessage: 'must be at least 1',
          objectName: 'cart',
          field: 'lines[2].size',
          rejectedValue: 0,
        },
      ],
    },
    main: 'Size: Enter 1 or more.',
    fields: { 'lines.2.size': ['Enter 1 or more.'] },
  },
  {
    name: 'Spring with a wrapper',
    status: 400,
    body: {
      apierror: {
        status: 'BAD_REQUEST',
        message: 'Validation error',
        subErrors: [{ field: 'mass', message: 'is too high' }],
      },
    },
    main: 'Mass is too high.',
    fields: { mass: ['is too high'] },
  },
  {
    name: 'ASP.NET',
    status: 400,
    body: {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
      title: 'One or more validation errors occurred.',
      status: 400,
      traceId: '00-4bf9-01',
      errors: { 'Lines[0].Count': ['Pick 1 to 9.'], '': ['The cart is locked.'] },
    },
    main: 'Count: Pick 1 to 9.',
    fields: { 'Lines.0.Count': ['Pick 1 to 9.'] },
    code: null,
    reference: '00-4bf9-01',
  },
  {
    name: 'FluentValidation',
    status: 400,
    body: [{ propertyName: 'Email', errorMessage: "'Email' is empty.", attemptedValue: '' }],
    main: 'Email: Fill in this field.',
    fields: { Email: ['Fill in this field.'] },
  },
  {
    name: 'OData',
    status: 400,
    body: {
      error: {
        code: 'BadArgument',
        message: 'Several problems',
        details: [{ code: 'NullValue', target: 'phone', message: 'Give a phone number.' }],
      },
    },
    main: 'Give a phone number.',
    fields: { phone: ['Give a phone number.'] },
    code: 'BadArgument',
  },
  {
    name: 'NestJS',
    status: 400,
    body: {
      statusCode: 400,
      error: 'Bad Request',
      message: ['age must be a number', 'name should not be empty'],
    },
    main: 'Age: Enter a valid number.',
    fields: { age: ['Enter a valid number.'], name: ['Fill in this field.'] },
  },
  {
    name: 'class-validator',
    status: 422,
    body: {
      message: [
        {
          property: 'owner',
          children: [{ property: 'age', constraints: { min: 'age must be 18 or more' } }],
        },
      ],
    },
    main: 'Age: Enter 18 or more.',
    fields: { 'owner.age': ['Enter 18 or more.'] },
  },
  {
    name: 'Zod issues',
    status: 400,
    body: { success: false, error: { name: 'ZodError', issues: zodIssues } },
    ...zod,
  },
  {
    name: 'Zod inside message',
    status: 400,
    body: {
      statusCode: 400,
      statusMessage: 'Validation Error',
      data: { name: 'ZodError', message: JSON.stringify(zodIssues, null, 2) },
    },
    ...zod,
  },
  {
    name: 'nuxt-apex',
    status: 422,
    body: {
      error: true,
      url: 'http://shop.example/api/a',
      statusCode: 422,
      statusMessage: 'Server Error',
      message: JSON.stringify(zod.fields),
    },
    ...zod,
  },
  {
    name: 'tRPC with flattened Zod',
    status: 400,
    body: {
      error: {
        message: JSON.stringify(zodIssues.slice(0, 1)),
        code: -32600,
        data: {
          code: 'BAD_REQUEST',
          httpStatus: 400,
          path: 'user.create',
          zodError: { formErrors: [], fieldErrors: { email: ['Invalid email address'] } },
        },
      },
    },
    main: 'Enter an email address, like name@example.com.',
    fields: { email: ['Enter an email address, like name@example.com.'] },
    code: 'BAD_REQUEST',
  },
  {
    name: 'Valibot',
    status: 400,
    body: {
      issues: [
        {
          kind: 'validation',
          message: 'Invalid email',
          path: [{ type: 'object', key: 'email', value: 'x' }],
        },
      ],
    },
    main: 'Enter an email address, like name@example.com.',
    fields: { email: ['Enter an email address, like name@example.com.'] },
  },
  {
    name: 'Google',
    status: 400,
    body: {
      error: {
        code: 400,
        message: 'Request has a bad value.',
        status: 'INVALID_ARGUMENT',
        details: [
          {
            '@type': 'type.googleapis.com/google.rpc.BadRequest',
            fieldViolations: [{ field: 'topic', description: 'Choose a shorter topic.' }],
          },
        ],
      },
    },
    main: 'Choose a shorter topic.',
    fields: { topic: ['Choose a shorter topic.'] },
    code: 'INVALID_ARGUMENT',
  },
  {
    name: 'Google with a wait',
    status: 429,
    body: {
      error: {
        code: 429,
        message: 'The quota is used up.',
        status: 'RESOURCE_EXHAUSTED',
        details: [{ '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '31s' }],
      },
    },
    main: 'The quota is used up.',
    waitSeconds: 31,
  },
  {
    name: 'Stripe',
    status: 402,
    body: {
      error: {
        type: 'card_error',
        code: 'expired_card',
        param: 'exp_month',
        message: 'The card has expired.',
      },
    },
    main: 'Exp month: The card has expired.',
    fields: { exp_month: ['The card has expired.'] },
    code: 'expired_card',
  },
  {
    name: 'Jira',
    status: 400,
    body: { errorMessages: [], errors: { summary: 'Write a summary.' } },
    main: 'Write a summary.',
    fields: { summary: ['Write a summary.'] },
  },
  {
    name: 'a message for users beside one for developers',
    status: 400,
    body: {
      error_code: 'LOGIN_NEEDED',
      error_message: 'credentials of the item changed',
      display_message: 'Sign in to your bank again.',
      request_id: 'm8MD',
    },
    main: 'Sign in to your bank again.',
    code: 'LOGIN_NEEDED',
    reference: 'm8MD',
  },
  {
    name: 'Litestar',
    status: 400,
    body: {
      status_code: 400,
      detail: 'Validation failed for POST /pets',
      extra: [{ message: 'is too low', key: 'age', source: 'body' }],
    },
    main: 'Age is too low.',
    fields: { age: ['is too low'] },
  },
  {
    name: 'rule names under a field',
    status: 422,
    body: {
      detail: 'Failed Validation',
      validation_messages: {
        pin: { isEmpty: 'Fill this in.', stringLengthTooShort: 'Use four digits.' },
      },
    },
    main: 'Pin: Fill this in.',
    fields: { pin: ['Fill this in.', 'Use four digits.'] },
  },
  {
    name: 'a text with its language',
    status: 400,
    body: { error: { code: 'Weak', message: { lang: 'en', value: 'Choose a longer password.' } } },
    main: 'Choose a longer password.',
  },
  {
    name: 'a heading in place of the message',
    status: 422,
    body: { message: 'Basket Error', description: 'Only two are left.' },
    main: 'Only two are left.',
  },
  {
    name: 'Clerk',
    status: 422,
    body: {
      errors: [{ code: 'pwned', message: 'Choose another one.', meta: { param_name: 'password' } }],
      clerk_trace_id: 'c1',
    },
    main: 'Choose another one.',
    fields: { password: ['Choose another one.'] },
    reference: 'c1',
  },
  {
    name: 'an unfilled template',
    status: 400,
    body: { message: 'The code "%1" is old.', parameters: ['A'] },
    main: null,
  },
  {
    name: 'a record under data',
    status: 409,
    body: { message: 'Pick another title.', data: { id: 7, title: 'Hello world!' } },
    main: 'Pick another title.',
  },
  {
    name: 'a job under data',
    status: 400,
    body: { message: 'The queue is closed.', data: { message: 'Hello world!', retryDelay: 5000 } },
    main: 'The queue is closed.',
    waitSeconds: null,
  },
  {
    name: 'notes for developers',
    status: 422,
    body: { developerMessage: 'The lock must be free.', meta: { debug: 'Held by worker 3.' } },
    main: null,
  },
  {
    name: 'field lists under data',
    status: 422,
    body: { message: 'Please check the form.', data: { email: ['Enter an email address'] } },
    main: 'Enter an email address',
    fields: { email: ['Enter an email address'] },
  },
  {
    name: 'one-word field messages',
    status: 400,
    body: { ort: ['Pflichtfeld'] },
    main: 'Ort: Pflichtfeld',
    fields: { ort: ['Pflichtfeld'] },
  },
  {
    name: 'a field named type',
    status: 422,
    body: { errors: { email: 'Email is taken', type: 'required' } },
    main: 'Email is taken',
    fields: { email: ['Email is taken'], type: ['Fill in this field.'] },
  },
  {
    name: 'a field named body',
    status: 400,
    body: { errors: [{ msg: 'Write something.', path: 'body', location: 'body' }] },
    main: 'Body: Write something.',
    fields: { body: ['Write something.'] },
  },
  {
    name: 'JSend',
    status: 400,
    body: { status: 'fail', data: { title: 'A title is required' } },
    main: 'A title is required',
    fields: { title: ['A title is required'] },
  },
  {
    name: 'JSON-RPC',
    status: 400,
    body: { jsonrpc: '2.0', id: 1, error: { code: -32602, message: 'That amount is too small.' } },
    main: 'That amount is too small.',
    code: '-32602',
  },
  {
    name: 'a numeric code and Chinese',
    status: 400,
    body: { code: 40001, msg: '用户名已存在', data: null },
    main: '用户名已存在',
    code: '40001',
  },
  {
    name: 'an echo beside the message',
    status: 409,
    body: { message: 'That name is taken.', user: { bio: 'I am not here.' } },
    main: 'That name is taken.',
  },
  {
    name: 'details beside a code',
    status: 402,
    body: { error: 'insufficient_funds', balance: '12.00 EUR' },
    main: null,
    code: 'insufficient_funds',
  },
  {
    name: 'a bare reason phrase',
    status: 401,
    body: { message: 'Unauthorized', statusCode: 401 },
    main: null,
    code: null,
  },
  {
    name: 'a server fault',
    status: 500,
    body: { message: 'The worker is gone.', requestId: 'a-1' },
    main: null,
    reference: 'a-1',
  },
  {
    name: 'a map of fields beside a map of their codes',
    status: 422,
    body: {
      error: {
        message: 'The record is not valid.',
        details: { codes: { town: ['presence'] }, messages: { town: ['must be filled in'] } },
      },
    },
    main: 'City: Fill in this field.',
    fields: { town: ['Fill in this field.'] },
  },
  {
    name: 'a nested form named messages',
    status: 422,
    body: { errors: { messages: { title: ['Too long.'] }, town: ['Too short.'] } },
    main: 'Title: Too long.',
    fields: { 'messages.title': ['Too long.'], town: ['Too short.'] },
  },
  {
    name: "Zod's format with a field named messages",
    status: 400,
    body: { _errors: [], messages: { _errors: ['Add one.'] }, town: { _errors: ['Too short.'] } },
    main: 'Messages: Add one.',
    fields: { messages: ['Add one.'], town: ['Too short.'] },
  },
  {
    name: "a map of { message } lists, which is not Paysera's shape",
    status: 400,
    body: { errors: { bio: [{ message: 'Too long.', code: 'max_length' }] } },
    main: 'Bio: Too long.',
    fields: { bio: ['Too long.'] },
  },
  {
    name: 'a path under dataPath, and a text under info',
    status: 400,
    body: { errors: [{ dataPath: '.lines[0].qty', info: 'Order at least one.' }] },
    main: 'Quantity: Order at least one.',
    fields: { 'lines.0.qty': ['Order at least one.'] },
  },
  {
    name: 'messages under the names of the broken rules',
    status: 422,
    body: { validation_messages: { pin: { notDigits: 'Digits only.' }, notes: ['Too long.'] } },
    main: 'Pin: Digits only.',
    fields: { pin: ['Digits only.'], notes: ['Too long.'] },
  },
  {
    name: 'XML',
    status: 404,
    body: '<?xml version="1.0"?><Error><Code>NoSuchKey</Code><Message>Tom &amp; Jerry&#39;s &#xE9;p is gone.</Message></Error>',
    main: "Tom & Jerry's ép is gone.",
    code: 'NoSuchKey',
  },
  {
    name: 'plain text',
    status: 410,
    body: 'This offer has ended.\n',
    main: 'This offer has ended.',
  },
  {
    name: 'proxy HTML',
    status: 413,
    body: '<html><body><h1>413 Request Entity Too Large</h1>nginx</body></html>',
    main: null,
  },
];
