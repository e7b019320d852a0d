// Reads a pasted reply. Whatever cannot be sent as it was pasted gets a note beside its box:
// an error stops the request, and a warning does not.

const STATUS_LINE = /^(?:HTTP\/[\d.]+|:status:)\s+(\d{3})\b/i;
const HEADER = /^([\w!#$%&'*+.^`|~-]+)\s*:\s*(.*)$/;
const NAME_ALONE = /^([\w-]+):?$/;
const SENDABLE_VALUE = /^[\t\x20-\x7e\xa0-\xff]*$/;
const CHARSET = /(charset=)"?([\w-]+)"?/i;
const STATUSES_WITH_NO_BODY = [204, 205, 304];

/** Headers that the playground does not send, each matched as `name: value`. */
const NOT_SENT = [
  {
    header: /^(?:content-(?:length|encoding)|transfer-encoding|trailer|connection):/,
    reason: 'the playground transfers the body in its own way',
  },
  {
    header: /^(?:set-cookie|clear-site-data|alt-svc|nel|report-to|strict-transport-security):/,
    reason: "that would change your browser's own data",
  },
  { header: /^location:/, reason: 'the browser could follow it to another address' },
  {
    header: /^www-authenticate: (?:basic|digest|negotiate|ntlm)\b/i,
    reason: 'the browser would ask you for a password',
  },
];

const newNote = () => ({ errors: [], warnings: [] });

function readStatus(text, { errors, warnings }) {
  const status = /^\s*(?:HTTP\/[\d.]+\s+)?([2-5]\d\d)(?:\s+\D*)?$/i.exec(text)?.[1];
  if (!status) errors.push('Enter one status from 200 to 599.');
  else if (status === '407') errors.push('A browser never gives a 407 to a page.');
  else if (status < 300)
    warnings.push('No client throws for this status, so the response itself is resolved.');
  return Number(status);
}

/** A browser's network panel copies a header's name and its value on two lines. */
function joinPairs(lines) {
  const arePairs =
    lines.length % 2 === 0 &&
    lines.every(({ text }, at) => (at % 2 ? !/^[\w-]+: /.test(text) : NAME_ALONE.test(text)));
  if (!arePairs) return lines;
  return lines.flatMap(({ number, text }, at) =>
    at % 2 ? [] : { number, text: `${NAME_ALONE.exec(text)[1]}: ${lines[at + 1].text}` },
  );
}

function readHeaders(source, status, { errors, warnings }) {
  const lines = source
    .split('\n')
    // `curl -v` puts a `<` before each line of the reply.
    .map((line, at) => ({ number: at + 1, text: line.trim().replace(/^<(?: |$)/, '') }))
    .filter(({ text }) => text);
  const headers = new Map();
  const dropped = new Map(NOT_SENT.map((rule) => [rule, new Set()]));

  for (const { number, text } of lines) {
    const [, inLine] = STATUS_LINE.exec(text) ?? [];
    if (inLine && status && Number(inLine) !== status)
      warnings.push(`Line ${number} says ${inLine}, but ${status} from the Status box is sent.`);
  }
  for (const { number, text } of joinPairs(lines.filter(({ text }) => !STATUS_LINE.test(text)))) {
    const [, given, value] = HEADER.exec(text) ?? [];
    const name = given?.toLowerCase();
    const rule = NOT_SENT.find(({ header }) => header.test(`${name}: ${value}`));
    if (!name) errors.push(`Line ${number} is not a header. Write it as "name: value".`);
    else if (rule) dropped.get(rule).add(name);
    else if (!SENDABLE_VALUE.test(value))
      errors.push(`Line ${number} has a character that a header cannot carry.`);
    else headers.set(name, [...(headers.get(name) ?? []), value]);
  }
  for (const [{ reason }, names] of dropped) {
    if (names.size) warnings.push(`Not sent, because ${reason}: ${[...names].join(', ')}.`);
  }

  const type = headers.get('content-type')?.at(-1) ?? '';
  const [, , charset = 'utf-8'] = CHARSET.exec(type) ?? [];
  if (!/^utf-?8$/i.test(charset)) {
    headers.set('content-type', [type.replace(CHARSET, '$1utf-8')]);
    warnings.push(`The body is sent as UTF-8, so the charset ${charset} is changed to utf-8.`);
  }
  return Object.fromEntries(headers);
}

function jsonProblemIn(text) {
  try {
    JSON.parse(text.trim());
  } catch (error) {
    return error.message;
  }
}

/** Gives `{ reply, notes }`. There is a note for each of the boxes `status`, `headers` and `body`. */
export function readReply({ status: statusText, headers: headersText, body }) {
  const notes = { status: newNote(), headers: newNote(), body: newNote() };
  const status = readStatus(statusText, notes.status);
  const headers = readHeaders(headersText, status, notes.headers);

  const { warnings } = notes.body;
  const problem = jsonProblemIn(body);
  const claimsJson = /^\s*[{[]/.test(body) || /json/i.test(headers['content-type'] ?? '');
  if (body && STATUSES_WITH_NO_BODY.includes(status))
    warnings.push(`A ${status} cannot have a body, so this one is not sent.`);
  else if (STATUS_LINE.test(body.trimStart()))
    warnings.push('This looks like a whole reply. Move its status and headers to their own boxes.');
  else if (body.trim() && claimsJson && problem)
    warnings.push(`This is not valid JSON, and is sent as it is. ${problem}`);

  // A real server names its content type, and some clients do not parse JSON without it.
  if (!problem) headers['content-type'] ??= ['application/json'];
  else if (/^\s*<(?:!doctype html|html)/i.test(body)) headers['content-type'] ??= ['text/html'];
  return {
    reply: { status, headers, body: STATUSES_WITH_NO_BODY.includes(status) ? '' : body },
    notes,
  };
}
