/* global EXAMPLES */
import { explainErrorMessage } from 'error-message-resolver/debug';
import { labelsOf } from './labels.js';
import { describeError } from './raw-error.js';
import { LOCALES, readConfig } from './read-config.js';
import { readReply } from './read-reply.js';
import { failedRequest, optionsFor } from './requests.js';
import { restoreInput, saveInput } from './saved-input.js';
import { byId, showNotes, showResult, showStopped } from './view.js';

const TYPING_PAUSE_MS = 500;

const controls = byId('controls');
const page = document.querySelector('main');
const currentChoice = () => Object.fromEntries(new FormData(controls));
let latestTurn = 0;
let pause;
let isSaved = true;

/** Gives the notes for the boxes, and the result unless a box has an error. */
async function tryOut(choice) {
  const pasted = choice.failure === 'pasted' ? readReply(choice) : {};
  const { config, notes: configNotes } = await readConfig(choice);
  const notes = { ...pasted.notes, ...configNotes };
  if (Object.values(notes).some(({ errors }) => errors?.length)) return { notes };

  const error = await failedRequest(choice, pasted.reply);
  const options = optionsFor(choice);
  const raw = await describeError(error);
  const explanation = await explainErrorMessage(error, config, options);
  const paths = Object.keys(explanation.message.fields.toJSON());
  const labels = await labelsOf(paths, config, choice.language);
  const locale = LOCALES.find(({ code }) => code === choice.language);
  const plugins = config.getPlugins().map(({ name }) => name);
  return { notes, result: { raw, options, explanation, labels, locale, plugins } };
}

function startTurn() {
  clearTimeout(pause);
  page.ariaBusy = 'true';
  return ++latestTurn;
}

/** Returns false if the user has changed something since, so that the outcome was not shown. */
async function run() {
  const turn = startTurn();
  const { notes = {}, result, fault } = await tryOut(currentChoice()).catch((fault) => ({ fault }));
  if (turn !== latestTurn) return false;
  showNotes(controls, notes);
  if (result) showResult(result);
  else if (fault) showStopped(`The playground failed. Is its server still running? ${fault}`);
  else showStopped('Nothing was sent. Correct the box that is marked in red.');
  page.ariaBusy = 'false';
  return true;
}

function showChosenBoxes() {
  const { failure, entry, format } = currentChoice();
  byId('pasted').hidden = failure !== 'pasted';
  byId('plugins').hidden = entry !== 'core';
  for (const name of ['code', 'json', 'none']) byId(`${name}-box`).hidden = format !== name;
}

function save() {
  isSaved = saveInput(controls);
  byId('storage-note').classList.toggle('warning', !isSaved);
  byId('storage-note').textContent = isSaved
    ? 'Your input is kept until you close this tab.'
    : 'The browser cannot store this input, so a reload would lose it.';
}

function onEdit({ target }) {
  save();
  showChosenBoxes();
  if (!target.matches('textarea, input:not([type])')) return run();
  startTurn();
  pause = setTimeout(run, TYPING_PAUSE_MS);
}

/** Only sending moves the page: to the box that must be corrected, or else to the result. */
async function onSubmit(event) {
  event.preventDefault();
  if (!(await run())) return;
  const invalid = controls.querySelector('[aria-invalid="true"]');
  const result = byId('result');
  if (invalid) {
    invalid.focus();
    byId(`${invalid.name}-note`).scrollIntoView({ block: 'nearest' });
  } else if (getComputedStyle(result).position === 'sticky') {
    result.scrollTop = 0;
  } else {
    result.focus({ preventScroll: true });
    result.scrollIntoView();
  }
}

function restoreExample({ target }) {
  const box = controls.elements[target.dataset.restore];
  const isEdited = box.value.trim() && box.value !== box.defaultValue;
  if (isEdited && !confirm('Replace your config with the example?')) return;
  box.value = box.defaultValue;
  save();
  run();
}

const languageNames = new Intl.DisplayNames('en', {
  type: 'language',
  languageDisplay: 'standard',
});
controls.elements.language.append(
  ...LOCALES.map(({ code }) => new Option(languageNames.of(code), code)).sort((a, b) =>
    a.text.localeCompare(b.text),
  ),
);
controls.elements.language.value = 'en';
for (const [name, source] of Object.entries(EXAMPLES))
  controls.elements[name].defaultValue = source;
restoreInput(controls);
showChosenBoxes();

controls.addEventListener('input', onEdit);
controls.addEventListener('submit', onSubmit);
for (const button of controls.querySelectorAll('[data-restore]'))
  button.addEventListener('click', restoreExample);
addEventListener('beforeunload', (event) => {
  if (!isSaved) event.preventDefault();
});
run();
