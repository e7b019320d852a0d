import type { Note } from '../attention.js';
import type { Reading, Row } from '../rows.js';
import type { Screen } from './console.js';
import {
  attentionTotalsOf,
  byRequest,
  detailsOf,
  needsAttention,
  otherFieldsOf,
  outcomeOf,
  shownLinesOf,
  totalsOf,
} from './words.js';

function noteLines({ problem, advice, entry }: Note, indent: string, screen: Screen): string[] {
  const lines = [screen.line(indent + screen.text('! ', 'yellow'), screen.text(problem, 'yellow'))];
  const fix = entry
    ? `${screen.text(`${advice}:`, 'dim')} ${screen.text(entry, 'cyan')}`
    : screen.text(advice, 'dim');
  return advice ? [...lines, screen.line(`${indent}  `, fix)] : lines;
}

function readingLines(reading: Reading, row: Row, screen: Screen): string[] {
  const { language, message, notes } = reading;
  const tagWidth = Math.max(...row.readings.map((one) => one.language.length));
  const tag = `    ${screen.text(language.padEnd(tagWidth), 'dim')}  `;
  const indent = ' '.repeat(tagWidth + 6);
  return [
    ...[...shownLinesOf(reading, row), ...otherFieldsOf(message)].map(({ text, source }, at) =>
      screen.line(
        at ? indent : tag,
        `${screen.text(text)}  ${screen.text(source && `[${source}]`, 'dim')}`,
      ),
    ),
    ...notes.flatMap((note) => noteLines(note, indent, screen)),
  ];
}

function rowLines(row: Row, screen: Screen): string[] {
  const [first] = row.readings;
  if (!first) return [];
  const isMarked = needsAttention(row);
  const outcome = screen.text(outcomeOf(first.message), isMarked ? 'yellow' : 'green');
  const details = detailsOf(row).join(', ');
  return [
    screen.line(
      isMarked ? screen.text('! ', 'yellow') : '  ',
      details ? `${outcome}  ${screen.text(`(${details})`, 'dim')}` : outcome,
    ),
    ...row.readings.flatMap((reading) => readingLines(reading, row, screen)),
  ];
}

/** The messages, grouped by request. */
export const listLines = (rows: Row[], screen: Screen): string[] =>
  byRequest(rows).flatMap(([request, group]) => [
    screen.line('', screen.text(request, 'bold')),
    ...group.flatMap((row) => rowLines(row, screen)),
    '',
  ]);

export const summaryLines = (rows: Row[], screen: Screen): string[] => [
  screen.line('', screen.text(totalsOf(rows), 'bold')),
  ...attentionTotalsOf(rows).map((total) => screen.line('  ', total)),
];
