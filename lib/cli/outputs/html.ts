import type { Note } from '../attention.js';
import { directionOf, nameOfLanguage } from '../languages.js';
import type { Reading, Row } from '../rows.js';
import { printable } from './console.js';
import { STYLE } from './html-style.js';
import {
  attentionTotalsOf,
  byRequest,
  detailsOf,
  needsAttention,
  otherFieldsOf,
  outcomeOf,
  type ShownLine,
  shownLinesOf,
  totalsOf,
} from './words.js';

/** Text that is already HTML. */
class Markup {
  constructor(readonly text: string) {}
}

type Content = string | number | Markup | Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function toText(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(toText).join('');
  return printable(`${content}`).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

/** Escapes every value that is not itself markup, so that no text from a file can be forgotten. */
const markup = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.map((part, at) => part + toText(values[at] ?? '')).join(''));

/** A server's English sentence keeps its own direction in a right-to-left column. */
const lineOf = ({ text, source }: ShownLine, language: string): Markup =>
  markup`<p class="line"><bdi lang="${language}">${text}</bdi> <small dir="ltr">${source}</small></p>`;

function noteOf({ problem, advice, entry }: Note): Markup {
  const fix = entry ? markup`${advice}: <code>${entry}</code>` : advice;
  return markup`<li>${problem}${advice ? markup` <span class="fix">${fix}</span>` : ''}</li>`;
}

function cellOf(reading: Reading, row: Row): Markup {
  const { language, message, notes } = reading;
  const lines = [...shownLinesOf(reading, row), ...otherFieldsOf(message)];
  const list = notes.length ? markup`<ul class="notes" dir="ltr">${notes.map(noteOf)}</ul>` : '';
  return markup`<td dir="${directionOf(language)}">${lines.map((line) => lineOf(line, language))}${list}</td>`;
}

function rowOf(row: Row): Markup {
  const outcome = row.readings[0] ? outcomeOf(row.readings[0].message) : '';
  const details = detailsOf(row).map((detail) => markup`<small>${detail}</small>`);
  return markup`<tr class="${needsAttention(row) ? 'marked' : 'fine'}"><th scope="row"><code>${outcome}</code>${details}</th>${row.readings.map((reading) => cellOf(reading, row))}</tr>\n`;
}

const groupOf = (request: string, rows: Row[], columns: number): Markup =>
  markup`<tbody class="${rows.some(needsAttention) ? 'marked' : 'fine'}">
<tr class="request"><th scope="rowgroup" colspan="${columns}"><code>${request}</code></th></tr>
${rows.map(rowOf)}</tbody>\n`;

/** One page for a review of the wording. Its filter is plain CSS, so it works where scripts are off. */
export function toHtml(
  rows: Row[],
  languages: string[],
  files: string[],
  warnings: string[],
): string {
  const headings = languages.map(
    (tag) =>
      markup`<th scope="col" dir="${directionOf(tag)}"><bdi>${nameOfLanguage(tag)} <small>${tag}</small></bdi></th>`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>What users will read</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<h1>What users will read</h1>
<p class="files">From ${files.join(', ')}</p>
<p><strong>${totalsOf(rows)}</strong></p>
<ul class="totals">${attentionTotalsOf(rows).map((total) => markup`<li>${total}</li>`)}</ul>
${warnings.map((warning) => markup`<p class="warning">${warning}</p>\n`)}<input type="checkbox" id="filter">
<label for="filter">Show only what needs attention</label>
<table style="min-width: ${12 + 16 * languages.length}rem">
<thead><tr><th scope="col">Failure</th>${headings}</tr></thead>
${byRequest(rows).map(([request, group]) => groupOf(request, group, languages.length + 1))}</table>
</body>
</html>
`.text;
}
