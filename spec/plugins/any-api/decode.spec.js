import { runInNewContext } from 'node:vm';
import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { parseXml } from '../../../lib/plugins/any-api/body/xml.ts';
import { answered } from '../../support/errors.js';
import { useServer } from '../../support/server.js';

const server = useServer();
const TEXT = 'Größe nicht verfügbar.';
const JSON_TEXT = JSON.stringify({ message: TEXT });
const reply = (body, type) =>
  fetch(
    server.url({
      status: 409,
      body,
      headers: { 'content-type': type, 'retry-after': '5', 'x-request-id': 'r1' },
    }),
  );

test.each([
  ['a BOM', `\uFEFF${JSON_TEXT}`, 'application/json'],
  ['Latin-1', Buffer.from(JSON_TEXT, 'latin1'), 'application/json; charset=ISO-8859-1'],
  ['UTF-8 labelled as Latin-1', JSON_TEXT, 'application/json; charset=ISO-8859-1'],
  ['UTF-16', Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le'), 'application/json'],
  ['big-endian UTF-16 with no BOM', Buffer.from(JSON_TEXT, 'utf16le').swap16(), 'application/json'],
  ['an unknown charset', JSON_TEXT, 'application/json; charset=klingon'],
  ['JSON labelled as HTML', JSON_TEXT, 'text/html'],
  ['text labelled as JSON', TEXT, 'application/json'],
  ['a JSON string', JSON.stringify(TEXT), 'application/json'],
  ['double encoding', JSON.stringify(JSON_TEXT), 'application/json'],
])('reads %s', async (_, body, type) => {
  expect((await resolveErrorMessage(await reply(body, type))).main).toBe(TEXT);
});

test.each([
  ['empty', ''],
  ['null', 'null'],
  ['cut off', JSON_TEXT.slice(0, -4)],
  ['a cut-off list', '["Too short.","Too l'],
  ['a cut-off string', '"Too short and th'],
  ['binary', Buffer.from([0x1f, 0x8b, 8, 0, 0xff, 0xfe, 0x80, 0x20, 0x41])],
  ['already read', JSON_TEXT, (response) => response.text()],
  ['being read', JSON_TEXT, (response) => response.body.getReader()],
])('a body that is %s loses nothing else', async (_, body, spoil) => {
  const response = await reply(body, 'application/json');
  await spoil?.(response);
  expect(await resolveErrorMessage(response)).toMatchObject({
    main: en.messages.conflict,
    status: 409,
    waitSeconds: 5,
    reference: 'r1',
  });
});

test('the app can still read a Response, and the answer stays the same', async () => {
  const response = await reply(JSON_TEXT, 'application/json');
  expect(resolveErrorMessageSync(response)).toMatchObject({ rule: 'builtIn', status: 409 });
  const first = await resolveErrorMessage(response);
  expect(await response.json()).toEqual({ message: TEXT });
  expect(await resolveErrorMessage(response)).toEqual(first);
});

test('reads a code page only when it is named', async () => {
  const body = Buffer.from([0xcd, 0xe5, 0xf2, 0x20, 0xec, 0xe5, 0xf1, 0xf2]);
  expect(
    (await resolveErrorMessage(await reply(body, 'text/plain; charset=windows-1251'))).main,
  ).toBe('Нет мест');
  expect((await resolveErrorMessage(await reply(body, 'text/plain'))).rule).toBe('builtIn');
});

test.each(['&euro;', '&constructor;', '&#x110000;'])(
  'leaves the XML entity %s as it is',
  (entity) => {
    const text = `The price of ${entity} 5 has changed.`;
    expect(parseXml(`<Error><Message>${text}</Message></Error>`)).toEqual({ Message: text });
  },
);

test('reads a buffer from another realm', () => {
  const buffer = runInNewContext('new Uint8Array(bytes).buffer', { bytes: Buffer.from(JSON_TEXT) });
  expect(resolveErrorMessageSync(answered(409, buffer)).main).toBe(TEXT);
});

test('addBodyReader comes before the shapes, and its texts are filtered', async () => {
  const config = new ErrorMessageConfig().addBodyReader(
    (data) =>
      data.rc && {
        code: data.rc,
        message: data.txt,
        fields: data.bad,
        waitSeconds: data.pause,
        reference: data.ticket,
      },
  );
  const resolve = async (data) => (await resolveErrorMessage(answered(400, data), config)).toJSON();

  expect(
    await resolve({ rc: 7, txt: 'Pick a date.', message: 'Not this one.', pause: 4, ticket: 't1' }),
  ).toMatchObject({ main: 'Pick a date.', code: '7', waitSeconds: 4, reference: 't1' });
  expect((await resolve({ rc: 7, bad: { day: 'Too early.' } })).fields).toEqual({
    day: ['Too early.'],
  });
  expect((await resolve({ rc: 7, txt: '<p>Oh no.</p>' })).rule).toBe('builtIn');
  expect((await resolve({ message: 'Read by shape.' })).main).toBe('Read by shape.');
});

test.each([
  ['a guard', `)]}',\n${JSON_TEXT}`],
  ['an endless loop', `for(;;);${JSON_TEXT}`],
  ['a printed warning', `<b>Notice</b>: odd in <b>/srv/a.php</b><br />\n${JSON_TEXT}`],
  ['WebDAV', `<d:error xmlns:d="DAV:"><s:message lang="de">${TEXT}</s:message></d:error>`],
  [
    'SOAP',
    `<e:Envelope><e:Fault><faultstring><![CDATA[${TEXT}]]></faultstring></e:Fault></e:Envelope>`,
  ],
  [
    'an XML declaration of its encoding',
    Buffer.from(
      `<?xml version="1.0" encoding="latin1"?><a><message>${TEXT}</message></a>`,
      'latin1',
    ),
  ],
])('reads the message behind %s', async (_, body) => {
  expect((await resolveErrorMessage(await reply(body, 'text/plain'))).main).toBe(TEXT);
});
