import { resolveErrorMessage } from 'error-message-resolver';
import { explainErrorMessage } from 'error-message-resolver/debug';
import * as locales from 'error-message-resolver/locales';
import { describeError } from './raw-error.js';
import { request } from './requests.js';
import { show } from './view.js';

const controls = document.getElementById('controls');
const results = document.getElementById('results');
const pasted = document.getElementById('pasted');
let latest = 0;

/** On a phone the result lies below the controls, out of sight. */
function reveal() {
  if (matchMedia('(width < 1000px)').matches) document.getElementById('seen').scrollIntoView();
}

async function run() {
  const choice = Object.fromEntries(new FormData(controls));
  const turn = ++latest;
  results.ariaBusy = 'true';
  try {
    await request(choice);
  } catch (error) {
    const chosen = Object.values(locales).find(({ code }) => code === choice.language);
    const { language } = choice;
    // fetch's errors do not tell the method.
    const options = { locale: chosen, isWrite: choice.failure === 'payment' };
    const explanation = await explainErrorMessage(error, options);
    const locale = language === 'en' ? locales.lt : locales.en;
    const second = choice.failure === 'stock' && {
      language: locale.code,
      message: await resolveErrorMessage(error, { locale }),
    };
    const raw = await describeError(error);
    if (turn === latest) show(raw, explanation, language, second);
  }
  if (turn === latest) results.ariaBusy = 'false';
}

for (const { code } of Object.values(locales)) {
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(code);
  controls.elements.language.add(new Option(name, code, code === 'en', code === 'en'));
}

controls.addEventListener('change', () => {
  pasted.hidden = pasted.disabled = controls.elements.failure.value !== 'pasted';
  if (controls.checkValidity()) run().then(() => pasted.hidden && reveal());
});
controls.addEventListener('submit', (event) => {
  event.preventDefault();
  run().then(reveal);
});
run();
