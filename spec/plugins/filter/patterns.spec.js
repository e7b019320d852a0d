import { describe, expect, test } from 'vitest';
import { findSigns, reasonToHide, SURE_PATTERNS } from '../../../lib/plugins/filter/weigh.ts';
import { HARMLESS } from '../../../lib/plugins/filter/own-words.ts';
import { WEIGHED_PATTERNS } from '../../../lib/plugins/filter/weighed-patterns.ts';
import { decidingEntries, isHidden } from './verdict.js';

// For each pattern of a sign, in order: a text that only it hides, and a near miss that is shown.
const EXAMPLES = {
  markup: [['<p>Try again.', 'Pick a number < 5 or > 9.']],
  'raw data': [
    ['[{ half a sen', '[Draft] is no title.'],
    ['We got { "size": 7 } instead.', 'Leave out the sign { here.'],
    ['We got [object Object].', 'Pick an object.'],
    ['Zo\uFFFD is away.', 'Zoë is away.'],
  ],
  placeholder: [
    ['The price of %s is missing.', 'Take 5% off, or 10 %.'],
    ['Your {planName} has expired.', 'Use one of { } ( ).'],
  ],
  'regular expression': [
    ['Muss auf [0-9]+ passen.', 'Use only the signs [a-z0-9].'],
    ['Doit suivre ^(oui|non)$ ici.', 'Use one of ^&*$ or ^$.'],
    ['Debe seguir \\d aquí.', 'Leave out \\ and (?).'],
  ],
  'stack frame': [
    ['We met a TypeError.', 'Error in your order.'],
    ['We stopped at cart.c:10.', 'We open at 9 a.m.: come then.'],
    ['We could not run Cart::total.', 'Mind this: the day(s) must be free.'],
  ],
  path: [
    ['We could not open /var/lib.', 'Write it as day/month/year.'],
    ['We could not open C:\\ here.', 'Leave out / and \\ here.'],
    ['We stopped in src/a.js today.', 'We could not open notes/a.pdf today.'],
  ],
  route: [
    ['We cannot GET /orders.', 'Type DELETE to go on.'],
    ['Not Found - /orders', 'Nothing found in lost/found.'],
  ],
  'IP address': [['Refused by 10.0.0.5.', 'Appelez le 01.23.45.67.89.']],
  host: [['We could not reach billing.internal.', 'Order no:12345 was not found.']],
  'private URL': [
    ['We could not reach http://billing today.', 'See https://shop.example for help.'],
    ['We could not reach https://shop.example/v1.', 'See https://shop.example/visit.'],
    ['We could not reach amqp://shop.example.', 'Start the link with https:// please.'],
  ],
  'server fault': [['13 INTERNAL: We ran out of room.', '13 seats: too many.']],
  secret: [['We do not know sk-live-abc.', 'That is a risk-free trial.']],
  assignment: [['We got colour=red.', 'See https://shop.example/help?topic=pay.']],
  SQL: [
    ['We ran SELECT name FROM users.', 'Select a day from the list.'],
    ["Kein Zugriff für 'shop'@'web'.", "Leave out the sign '@'."],
    ['We ran select name, city from users.', 'Please select one, or go on.'],
    ['We ran insert into users (name).', 'Insert into the slot a card.'],
    ['Your row violates check constraint.', 'This post violates our rules.'],
  ],
  identifier: [
    ['Send pageSize.', 'Open it on an iPhone or on macOS.'],
    ['No WebApplicationContext.', 'Sign in with GitHub.'],
    ['The ResultSet is closed.', 'Open PlayStation Settings.'],
    ['No answer from "pg.prod.example".', 'No answer from shop.example.'],
    ['Raise MAX_AGE.', 'Use letters and _ only.'],
    ['Send X-Shelf-Name.', 'The X-ray is not ready.'],
    ['Send $shelf.', 'Pay $5 first.'],
    ['No shelf urn:shop:7.', 'We open at 10:30:00.'],
  ],
  'joined words': [
    ['Invalid value of page_size', 'Use letters and _ only.'],
    ['Raise max_shelf_size.', 'Join night_shift or day_shift.'],
    ['Invalid value of req.user', 'Pick a fruit, e.g. a pear.'],
  ],
  code: [
    ['No operator for money = text.', 'The sign "=" is not allowed.'],
    ['The value does not fit varchar(20)', '3 Datei(en) in day(s) (or call us).'],
    ['LIMIT is negative.', 'Type DELETE to go on.'],
  ],
  'quoted name': [
    ['The relation "shelves" is gone', 'The property "Sea View" is gone'],
    ['The relation [shelves] is gone', 'The property [12] is gone'],
  ],
  'log style': [
    ['store: no record.', 'Note: no record.'],
    ['Could not lock, errno 28', 'There are errors in 2 rows'],
    ['Could not lock (code: 28)', 'The lock is stuck (since: 2021)'],
  ],
  'unusual word': [
    ['No GeoPoint lock on this record.', 'No Geo Point on this record.'],
    ['No such locale: "orders"', 'No such room: "Sea View"'],
    ['No MVCC lock on this record.', 'No TV in this property.'],
    ['No int8 lock on this record.', 'No room A8 in this property.'],
    ['Нет столбца price.', 'Нет комнаты night_shift.'],
  ],
  'no sentence': [
    ['the offset is negative.', 'The offset is negative.'],
    ['The offset is negative', 'The offset is negative!'],
  ],
};

describe.each([...SURE_PATTERNS, ...WEIGHED_PATTERNS])('$name', ({ name, patterns }) => {
  test('has examples for each pattern', () => {
    expect(EXAMPLES[name]).toHaveLength(patterns.length);
  });

  test.each(EXAMPLES[name].map((texts, at) => [...texts, patterns[at]]))(
    'hides "%s", and not "%s"',
    (caught, spared, pattern) => {
      expect(decidingEntries(caught)).toContain(pattern);
      expect(reasonToHide(findSigns(caught)).split(', ')).toContain(name);
      expect(findSigns(spared).map(({ entry }) => entry)).not.toContain(pattern);
      expect(isHidden(spared)).toBe(false);
    },
  );
});

// For each harmless part, in order: a text that is shown, and its like that is hidden.
const HARMLESS_EXAMPLES = [
  ['Write to adaLind@shop.example.', 'Write to adaLind.'],
  ['See https://shop.example/helpDesk.', 'See helpDesk.'],
  ['The file marchReport.pdf is too large.', 'The file marchReport.ini is too large.'],
  ['The coupon SPRING_SALE is used up.', 'The setting SPRING_SALE is used up.'],
  ['The shelf (ID: 315) is in the bin', 'The shelf ID is in the bin'],
  ['Invalid PIN for this session', 'Invalid MVCC for this session'],
];

test.each(HARMLESS.map((part, at) => [part, ...HARMLESS_EXAMPLES[at]]))(
  '%s is harmless',
  (part, shown, hidden) => {
    expect([shown.match(part), hidden.match(part)]).toEqual([expect.any(Array), null]);
    expect([isHidden(shown), isHidden(hidden)]).toEqual([false, true]);
  },
);

test.each([
  "Room 'night_shift' does not exist",
  'Room night_shift does not exist',
  'No such user: river_otter',
  'Column "sales2026" cannot be changed',
  'Column "to-do" cannot be changed',
  'No shelf with the id "42" was found',
  'room "nightShift" does not exist',
  'Room `NIGHT_SHIFT` does not exist',
  "The board 'Database design' is archived",
  "You can't rename 'json', it's in use",
  'Der Raum „night_shift“ existiert nicht',
  'Le salon « night_shift » est introuvable',
  'Комната «night_shift» не существует',
  'Комната night_shift не существует',
  'ルーム「night_shift」は存在しません',
  '房间“night_shift”不存在',
  'الغرفة "night_shift" غير موجودة',
])("a user's own name is no identifier: %s", (text) => {
  expect(isHidden(text)).toBe(false);
});

test.each([
  'Could not find "shelf_id".',
  'Kein Zugriff für "postgres".',
  'We ran "DELETE FROM users".',
  'We could not open "/var/lib/app".',
  'We could not reach "db.internal".',
  'Your "api_key" is wrong.',
  'Failed with "a duplicate key was found in the index of shelves".',
])('quotation marks let no internals through: %s', (text) => {
  expect(isHidden(text)).toBe(true);
});
