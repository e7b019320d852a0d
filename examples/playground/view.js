export const byId = (id) => document.getElementById(id);

const MAX_ROWS = 50;
const FACTS = [
  'rule',
  'kind',
  'status',
  'code',
  'action',
  'waitSeconds',
  'reference',
  'retryable',
  'mayHaveSucceeded',
  'silent',
];
const SOURCES = { app: 'From your config', server: 'From the server', builtIn: 'Built in' };

/** Texts go in as text nodes, so that markup from a server stays inert. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** The first letter decides. A part that the library has isolated does not count. */
function directionOf(text) {
  const [letter = ''] = /\p{L}/u.exec(text.replace(/[\u2066-\u2068].*?\u2069/g, '')) ?? [];
  return /[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(letter) ? 'rtl' : 'ltr';
}

/** A server's English line may stand among Arabic ones, so each line has its own direction. */
const line = (tag, text, properties) =>
  element(tag, { dir: directionOf(text), ...properties }, text);

const countOfRest = (items) =>
  items.length > MAX_ROWS ? `There are ${items.length - MAX_ROWS} more, which are not listed.` : '';

function showNote(name, { errors = [], warnings = [] } = {}) {
  const note = byId(`${name}-note`);
  const lines = [
    ...errors.map((text) => element('span', { className: 'error' }, text)),
    ...[...new Set(warnings)].map((text) => element('span', { className: 'warning' }, text)),
  ];
  // A screen reader would announce the same note again.
  if (note.textContent !== lines.map((one) => one.textContent).join(''))
    note.replaceChildren(...lines);
}

/** Puts each note beside the control of its name, and clears the others. */
export function showNotes(controls, notes) {
  for (const control of controls.querySelectorAll('[aria-describedby]')) {
    showNote(control.name, notes[control.name]);
    control.setAttribute('aria-invalid', !!notes[control.name]?.errors?.length);
  }
}

function showToast({ kind, silent, lines }, locale) {
  // The language of a line from the server or the config is not known.
  const toLine = ({ text, source }, at) =>
    line(at ? 'p' : 'strong', text, { lang: source === 'builtIn' ? locale.code : '' });
  byId('toast').replaceChildren(...lines.map(toLine));
  const reason = kind === 'cancelled' ? 'a cancellation' : silent && 'a silent message';
  byId('toast').classList.toggle('skipped', !!reason);
  byId('toast-hint').textContent = reason ? `A global handler shows no toast for ${reason}.` : '';
}

/** The form has an input for each field that the message has an error for. */
function showFields(fields, labels, locale) {
  const entries = Object.entries(fields.toJSON());
  const rows = entries.slice(0, MAX_ROWS).map(([path, texts], at) => {
    const errors = element('div', { id: `error-${at}` }, ...texts.map((text) => line('p', text)));
    const input = element('input', { id: `field-${at}`, name: path, readOnly: true });
    input.setAttribute('aria-invalid', true);
    input.setAttribute('aria-describedby', errors.id);
    const label = line('label', labels.get(path) ?? path, { htmlFor: input.id });
    const heading = element('div', { className: 'heading' }, label, line('code', path));
    return element('div', {}, heading, input, errors);
  });
  Object.assign(byId('fields'), { lang: locale.code, dir: directionOf(locale.messages.unknown) });
  byId('fields').replaceChildren(...rows);
  byId('fields-hint').textContent = countOfRest(entries);
  byId('form-preview').hidden = !rows.length;
}

function showFacts(message, plugins) {
  const facts = [...FACTS.map((name) => [name, message[name]]), ['plugins in use', plugins]];
  const rows = facts.map(([name, value]) =>
    element(
      'div',
      {},
      element('dt', {}, name),
      element('dd', { id: `fact-${name.split(' ')[0]}` }, `${value}`),
    ),
  );
  byId('facts').replaceChildren(...rows);
}

/** Each row is a name, a text and a remark. */
function showTable(id, rows) {
  const items = rows
    .slice(0, MAX_ROWS)
    .map(([name, text, remark]) =>
      element('li', {}, element('code', {}, name), line('span', text), element('span', {}, remark)),
    );
  const last = rows.length ? countOfRest(rows) : 'There are none.';
  if (last) items.push(element('li', { className: 'hint' }, last));
  byId(id).replaceChildren(...items);
}

function showCall(options) {
  const members = Object.entries(options).map(
    ([name, value]) => `${name}: ${JSON.stringify(value).replaceAll('"', "'")}`,
  );
  byId('call').textContent =
    `resolveErrorMessage(error, config, {\n  ${members.join(',\n  ')},\n});`;
}

/** Hides the last result, which no longer belongs to the input, and says why. */
export function showStopped(reason) {
  showNote('result', { errors: [reason] });
  for (const output of document.querySelectorAll('.output')) output.hidden = true;
}

export function showResult({ raw, options, explanation, labels, locale, plugins }) {
  const { message, texts, problems } = explanation;
  showNote('result');
  for (const output of document.querySelectorAll('.output')) output.hidden = false;
  showToast(message, locale);
  showNote('problems', { warnings: problems });
  showFields(message.fields, labels, locale);

  byId('thrown').textContent = raw.thrown;
  byId('reply').textContent = raw.reply;
  showCall(options);
  showFacts(message, plugins.join(', ') || 'none');
  showTable(
    'lines',
    message.lines.map(({ text, source, key, field }, at) => [
      field ?? (at ? 'additional' : 'main'),
      text,
      [SOURCES[source], key].filter(Boolean).join(': '),
    ]),
  );
  showTable(
    'texts',
    texts.map(({ text, path, shown, reason }) => [
      path || 'body',
      text,
      shown ? 'Shown' : `Not shown: ${reason}`,
    ]),
  );
  byId('report').textContent = String(explanation);
}
