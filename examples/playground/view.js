const byId = (id) => document.getElementById(id);

/** Texts go in as text nodes, so that markup from a server stays inert. */
function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

const directionOf = (language) => (['ar', 'he'].includes(language) ? 'rtl' : 'ltr');

function showToast(toast, { kind, main, additional }, language) {
  toast.lang = language;
  toast.dir = directionOf(language);
  toast.dataset.kind = kind;
  toast.replaceChildren(element('strong', main), ...additional.map((line) => element('p', line)));
}

/** The form grows an input for each field of a pasted reply. */
function showFields(fields) {
  const errors = fields.toJSON();
  const labels = { email: 'Email', first_name: 'First name', 'items.0.quantity': 'Quantity' };
  const values = { email: 'ada@example', 'items.0.quantity': '0' };
  const rows = Object.keys({ ...labels, ...errors }).map((path, at) => {
    const isKnown = Object.hasOwn(labels, path);
    const note = Object.assign(element('small', fields.get(path).join(' ')), { id: `error-${at}` });
    const input = Object.assign(element('input'), {
      name: path,
      readOnly: true,
      value: isKnown ? (values[path] ?? '') : '',
    });
    input.setAttribute('aria-invalid', fields.get(path).length > 0);
    input.setAttribute('aria-describedby', note.id);
    return element('div', element('label', isKnown ? labels[path] : path, input), note);
  });
  byId('fields').replaceChildren(...rows);
}

function showFacts(message) {
  const names = [
    'rule',
    'kind',
    'status',
    'code',
    'waitSeconds',
    'reference',
    'action',
    'retryable',
    'mayHaveSucceeded',
  ];
  const rows = names.map((name) =>
    element(
      'div',
      element('dt', name),
      Object.assign(element('dd', `${message[name]}`), { id: name }),
    ),
  );
  byId('facts').replaceChildren(...rows);
}

function showExplanation({ texts, recogniser, shapes }) {
  byId('read-by').textContent =
    `Recogniser: ${recogniser ?? 'none'}. Shapes: ${shapes.join(', ') || 'none'}.`;
  byId('texts').replaceChildren(
    ...texts.map(({ text, path, shown, reason }) => {
      const item = element(
        'li',
        element('code', path || 'body'),
        element('q', text),
        element('span', shown ? 'Shown' : `Not shown: ${reason}`),
      );
      item.dataset.shown = shown;
      return item;
    }),
  );
}

export function show({ thrown, reply }, explanation, language, second) {
  const { message } = explanation;
  byId('thrown').textContent = thrown;
  byId('reply').textContent = reply;
  showToast(byId('toast'), message, language);
  byId('second-toast').hidden = !second;
  if (second) showToast(byId('second-toast'), second.message, second.language);
  byId('cancel-note').hidden = message.kind !== 'cancelled';
  byId('fields').dir = directionOf(language);
  showFields(message.fields);
  showFacts(message);
  showExplanation(explanation);
}
