// One form goes through real validators, and their output through a real server.
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import * as cv from 'class-validator';
import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { en, lt } from 'error-message-resolver/locales';
import Joi from 'joi';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod-3';
import { useServer } from '../../support/server.js';

const server = useServer();
const FORM = {
  secret: 'heron',
  email: 'heron',
  guests: 21,
  size: 'heron',
  code: 'heron',
  tags: [1],
};

const LITHUANIAN = {
  last_name: ['Užpildykite šį lauką.'],
  secret: ['Įveskite bent 12 simbolių.'],
  email: [lt.messages.field_email],
  guests: ['Įveskite skaičių, ne didesnį nei 6.'],
  size: ['Pasirinkite vieną iš galimų variantų.'],
  code: ['Įveskite duomenis tinkamu formatu.'],
  tags: ['Pridėkite bent 2 elementus.'],
};

const zod = (z) =>
  z
    .object({
      last_name: z.string(),
      secret: z.string().min(12),
      email: z.string().email(),
      guests: z.number().max(6),
      size: z.enum(['s', 'm']),
      code: z.string().regex(/^\d+$/),
      tags: z.array(z.number()).min(2),
    })
    .safeParse(FORM).error;

const valibot = v.safeParse(
  v.object({
    last_name: v.string(),
    secret: v.pipe(v.string(), v.minLength(12)),
    email: v.pipe(v.string(), v.email()),
    guests: v.pipe(v.number(), v.maxValue(6)),
    size: v.picklist(['s', 'm']),
    code: v.pipe(v.string(), v.regex(/^\d+$/)),
    tags: v.pipe(v.array(v.number()), v.minLength(2)),
  }),
  FORM,
).issues;

const ajv = addFormats(new Ajv({ allErrors: true, strict: false }));
ajv.validate(
  {
    required: ['last_name'],
    properties: {
      secret: { minLength: 12 },
      email: { format: 'email' },
      guests: { maximum: 6 },
      size: { enum: ['s', 'm'] },
      code: { pattern: '^\\d+$' },
      tags: { minItems: 2 },
    },
  },
  FORM,
);

const joi = Joi.object({
  last_name: Joi.string().required(),
  secret: Joi.string().min(12),
  email: Joi.string().email(),
  guests: Joi.number().max(6),
  size: Joi.valid('s', 'm'),
  code: Joi.string().pattern(/^\d+$/),
  tags: Joi.array().min(2),
}).validate(FORM, { abortEarly: false }).error;

class Booking {}
for (const [name, decorate] of Object.entries({
  last_name: cv.IsNotEmpty(),
  secret: cv.MinLength(12),
  email: cv.IsEmail(),
  guests: cv.Max(6),
  size: cv.IsIn(['s', 'm']),
  code: cv.Matches(/^\d+$/),
  tags: cv.ArrayMinSize(2),
})) {
  decorate(Booking.prototype, name);
}
const classErrors = cv.validateSync(Object.assign(new Booking(), FORM));

const yupError = await yup
  .object({
    last_name: yup.string().required(),
    secret: yup.string().min(12),
    email: yup.string().email(),
    guests: yup.number().max(6),
    size: yup.string().oneOf(['s', 'm']),
    code: yup.string().matches(/^\d+$/),
    tags: yup.array().min(2),
  })
  .validate(FORM, { abortEarly: false })
  .catch((error) => error);

describe.each([
  ['Zod 3', { issues: zod(zod3).issues }],
  ['Zod 4', { issues: zod(zod4).issues }],
  ['Zod 4, flattened', zod4.flattenError(zod(zod4))],
  ['Valibot', { issues: valibot }],
  ['Valibot, flattened', v.flatten(valibot)],
  ['Ajv', { errors: ajv.errors }],
  ['Ajv, joined as Fastify does', { message: ajv.errorsText(ajv.errors, { dataVar: 'body' }) }],
  ['Joi', { details: joi.details }],
  ['Joi, joined', { message: joi.message }],
  ['class-validator', { message: classErrors }],
  [
    'class-validator, as NestJS lists it',
    { message: classErrors.flatMap((error) => Object.values(error.constraints)) },
  ],
  ['Yup', { errors: yupError.errors }],
])('%s', (_, body) => {
  const resolve = async (config, options) =>
    resolveErrorMessage(await fetch(server.url({ status: 400, body })), config, options);

  test('comes out in Lithuanian, by rule and limit', async () => {
    const { fields, main, additional } = await resolve(null, { locale: lt });
    expect(fields.toJSON()).toEqual(LITHUANIAN);
    expect([main, ...additional]).toContain('Pavardė: Užpildykite šį lauką.');
  });

  test('has no typed value, raw key or symbol in English', async () => {
    const { main, additional } = await resolve();
    expect([main, ...additional].join('\n')).not.toMatch(/heron|21|[_<>^"]|string|array/i);
    expect(additional).toHaveLength(6);
  });

  test('is a whole form with no server text', async () => {
    const { fields } = await resolve(ErrorMessageConfig.from({ http: { serverText: 'never' } }));
    expect(Object.keys(fields.toJSON()).sort()).toEqual(Object.keys(LITHUANIAN).sort());
    expect(fields.get('last_name')).toEqual([en.messages.field_required]);
  });
});

test("an app's own message is kept, and its code gives the rule where it is hidden", async () => {
  const text = 'Must be at most 6 on weekends';
  const { issues } = zod4.object({ guests: zod4.number().max(6, text) }).safeParse(FORM).error;
  const guestsWith = async (serverText) => {
    const config = ErrorMessageConfig.from({ locale: lt, http: { serverText } });
    const reply = await fetch(server.url({ status: 400, body: { issues } }));
    return (await resolveErrorMessage(reply, config)).fields.get('guests');
  };
  expect([await guestsWith('safe'), await guestsWith('never')]).toEqual([
    [text],
    LITHUANIAN.guests,
  ]);
});

describe("a date's limit", () => {
  const form = { start: new Date('1999-03-04') };
  const limit = new Date('2030-05-06');
  const zodIssues = (z) => z.object({ start: z.date().min(limit) }).safeParse(form).error.issues;

  test.each([
    ['Zod 3', () => zodIssues(zod3)],
    ['Zod 4', () => zodIssues(zod4)],
    [
      'Valibot',
      () => v.safeParse(v.object({ start: v.pipe(v.date(), v.minValue(limit)) }), form).issues,
    ],
    ['Joi', () => Joi.object({ start: Joi.date().min(limit) }).validate(form).error.details],
    [
      'Yup',
      () =>
        yup
          .object({ start: yup.date().min(limit) })
          .validate(form, { abortEarly: false })
          .catch(({ inner }) => inner.map(({ path, message }) => ({ path, message }))),
    ],
  ])('from %s is written out', async (_, issuesOf) => {
    const reply = await fetch(server.url({ status: 400, body: { issues: await issuesOf() } }));
    const { fields } = await resolveErrorMessage(reply);
    // Yup's words for its inclusive limit are "later than".
    expect(fields.getFirst('start')).toMatch(/^Enter a date (?:on or )?after May 6, 2030\.$/);
  });
});
