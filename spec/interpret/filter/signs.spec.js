import { explainErrorMessage } from 'error-message-resolver/debug';
import { expect, test } from 'vitest';
import { SIGNS_OF_FORM, SIGNS_OF_HASTE } from '../../../lib/interpret/filter/signs-of-form.ts';
import {
  SIGNS_IN_FAVOUR,
  SIGNS_OF_WORDING,
} from '../../../lib/interpret/filter/signs-of-wording.ts';
import { answered } from '../../support/errors.js';

// For a sign against a text, one that is hidden. For a sign in its favour, one that is shown only
// thanks to the words in brackets.
const EXAMPLES = {
  markup: '<p>Try again</p>',
  'raw data': '{"message":"Half a sen',
  placeholder: 'The value of %s is missing.',
  'stack frame': 'at save (orders.js:10:3)',
  path: 'could not open /var/lib/app.db',
  route: 'Cannot GET /orders',
  'IP address': 'Refused by 10.0.0.5.',
  host: 'could not reach billing.internal',
  'private URL': 'Could not reach postgres://db',
  secret: 'Incorrect key sk-abc123',
  credentials: 'The API key is missing',
  'phrase of a diagnostic': 'No static resource orders',
  assignment: 'Login failed for password=hunter2',
  SQL: 'select id, name from users',
  identifier: 'No shelf for warehouse_id',
  'proper name': 'Class "Basket" was not found in the session',
  'quoted name': 'the type "money" does not exist',
  'code punctuation': 'the value does not fit varchar(20)',
  'keyword in capitals': 'LIMIT needs a value',
  'word in capitals': 'Unknown mode MVCC',
  'Latin word in another script': '参数 lock 无效',
  'no capital': 'could not load the config',
  'no full stop': 'Unexpected literal',
  'error number': 'Could not write, errno 28',
  'log style': 'store: no rows',
  'word of programmers': 'A deadlock was found.',
  'noun of databases and runtimes': 'The array has no such attribute.',
  'table or column': 'Unbekannte Spalte »preis«',
  'everyday word of programmers': 'The server sent an unexpected response.',
  'speaks to a person': 'The server sent an unexpected response.[ Please wait.]',
  'speaks of an import': 'The header row[ of the spreadsheet] is empty.',
  "the user's own things": 'Unknown method for this[ payment] transaction.',
};

const reasonFor = async (message) =>
  (await explainErrorMessage(answered(400, { message }))).texts[0].reason;

const SIGNS = [...SIGNS_OF_FORM, ...SIGNS_OF_HASTE, ...SIGNS_OF_WORDING, ...SIGNS_IN_FAVOUR];

test.each(SIGNS)('$name', async ({ name, weight }) => {
  const example = EXAMPLES[name];
  if (weight < 0) {
    expect(await reasonFor(example.replace(/[[\]]/g, ''))).toBe(null);
    expect(await reasonFor(example.replace(/\[.*\]/, ''))).toEqual(expect.any(String));
  } else {
    expect((await reasonFor(example))?.split(', ')).toContain(name);
  }
});
