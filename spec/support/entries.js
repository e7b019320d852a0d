import * as main from 'error-message-resolver';
import * as core from 'error-message-resolver/core';

/** For `describe.each`, where a setting must work in both entries. */
export const BOTH_ENTRIES = [
  ['the main entry', main],
  ['the core', core],
];
