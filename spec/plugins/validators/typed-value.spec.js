import { expect, test } from 'vitest';
import { resolve } from './marking.js';

const lineOf = (field, text) =>
  resolve(field ? { errors: { [field]: [text] } } : { message: text }, null).main;

test.each([
  ['', "'heron7' is shorter than 8 characters", 'Use at least 8 characters.'],
  ['', '"heron" is not strong enough', 'Choose a stronger password.'],
  ['', "Password 'heron7' is too common.", 'The password is too common.'],
  ['password', "'heron7' is shorter than 8 characters", 'Password: Use at least 8 characters.'],
  ['password', "'her'on 7' must contain a rune", 'Password must contain a rune.'],
  ['pin', '"1234" is too easy to guess', 'Pin is too easy to guess.'],
])('a typed value is neither shown nor made a label: %s %s', (field, text, line) => {
  expect(lineOf(field, text)).toBe(line);
});

test.each([
  ['', '"nick" must be at least 3 characters', 'Nick: Use at least 3 characters.'],
  ['', '"lot1" is not allowed to be empty', 'Lot1: Fill in this field.'],
  ['', "'Summer sale' is too long to print.", "'Summer sale' is too long to print."],
  ['file', '"scan2.pdf" is too dark.', 'File: "scan2.pdf" is too dark.'],
  ['password', "'Current password' does not match.", "'Current password' does not match."],
])('a quoted name or thing stays: %s %s', (field, text, line) => {
  expect(lineOf(field, text)).toBe(line);
});
