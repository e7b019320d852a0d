// Each error comes from its real validator where there is one in JavaScript.
import Ajv from 'ajv';
import Joi from 'joi';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { resolve, ruleOf } from './marking.js';

const ofZod = (schema, thing) => z.object({ thing: schema }).safeParse({ thing }).error.issues[0];
const ofJoi = (schema, thing) => Joi.object({ thing: schema }).validate({ thing }).error.details[0];
const ofValibot = (schema, thing) => v.safeParse(v.object({ thing: schema }), { thing }).issues[0];
function ofAjv(schema, thing) {
  const validate = new Ajv({ strict: false }).compile({ properties: { thing: schema } });
  validate({ thing });
  return validate.errors[0];
}
function ofYup(schema, thing) {
  try {
    yup.object({ thing: schema }).validateSync({ thing });
  } catch ({ path, type, params, message }) {
    return { path, type, params, message };
  }
}

const ruleIn = (error) =>
  Object.values(resolve(JSON.parse(JSON.stringify({ errors: [error] }))).fields.toJSON())
    .join()
    .replace(/[«»]/g, '');

test.each([
  ['Zod, null', ofZod(z.null(), 1), 'invalid'],
  ['Zod, undefined', ofZod(z.undefined(), 1), 'invalid'],
  ['Zod, int', ofZod(z.int(), 1.5), 'integer'],
  ['Valibot, null', ofValibot(v.null(), 1), 'invalid'],
  ['Valibot, empty', ofValibot(v.pipe(v.string(), v.empty()), 'a'), 'invalid'],
  ['Ajv, null', ofAjv({ type: 'null' }, 1), 'invalid'],
  ['Ajv, oneOf', ofAjv({ oneOf: [{ type: 'number' }, { minimum: 0 }] }, 1), 'invalid'],
  ['Joi, unique', ofJoi(Joi.array().unique(), [1, 1]), 'duplicates'],
  ['Yup, min', ofYup(yup.date().min('2030-05-06'), '2020-01-01'), 'min_date 2030-05-06'],
  ['Yup, max', ofYup(yup.date().max('2030-05-06'), '2040-01-01'), 'max_date 2030-05-06'],
])('%s gives one rule by its text and by its code', (_, error, rule) => {
  expect([ruleIn(error), ruleIn({ ...error, message: 'E_17' })]).toEqual([rule, rule]);
});

test.each([
  ['thing', { code: 'Null' }, 'invalid'],
  ['thing', { code: 'isEmpty' }, 'invalid'],
  ['thing', 'validation.missing', 'invalid'],
  ['thing', 'validation.decimal', 'invalid'],
  ['thing', { message: 'E_17', type: 'equalField', expected: 'email' }, 'invalid'],
  ['thing', { code: 'too_short', ctx: { field_type: 'List', min_length: 2 } }, 'min_items 2'],
  ['tags', { code: 'too_short', count: 2 }, 'min_items 2'],
  ['tags', { code: 'too_short', limit: 2 }, 'invalid'],
  ['tags', { code: 'unique' }, 'duplicates'],
  ['password2', { code: 'any.only' }, 'mismatch'],
  ['tags', 'is not allowed to be empty', 'min_items 1'],
  ['tags.2', 'is not allowed to be empty', 'required'],
  ['age', 'Age must be > 17 and < 100.', 'Age must be > 17 and < 100.'],
])('on %s, %j is %s', (field, error, rule) => {
  expect(ruleOf(error, field)).toBe(rule);
});

test.each([
  ['tags', 'each value in tags should not be empty'],
  ['skus', 'length must be between 1 and 5'],
  ['crew', 'size must be between 1 and 5'],
])('on %s, "%s" is left alone', (field, text) => {
  expect(ruleOf(text, field)).toBe(text);
});

test("Zod's types of a file are no choice, unless the field is named for a type", () => {
  const file = new File(['a'], 'a.txt', { type: 'text/plain' });
  const { message } = ofZod(z.file().mime(['image/png', 'image/jpeg']), file);
  const { fields } = resolve({ errors: { scan: [message], format: [message] } }, null);
  expect(fields.toJSON()).toEqual({
    scan: ['Choose a file of type PNG or JPEG.'],
    format: ['Choose one of the available options.'],
  });
});

test('a closing bracket is kept', () => {
  const { main } = resolve({ errors: { nick: 'nick must contain only letters (a-zA-Z)' } }, null);
  expect(main).toBe('Nick must contain only letters (a-zA-Z).');
});
