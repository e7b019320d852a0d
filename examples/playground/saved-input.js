// Each tab keeps its own input, so one tab never overwrites what was pasted into another.
const KEY = 'error-message-resolver-playground';

/** Returns false if the browser refuses, because storage is off or the input is too large. */
export function saveInput(form) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(Object.fromEntries(new FormData(form))));
    return true;
  } catch {
    return false;
  }
}

export function restoreInput(form) {
  let saved;
  try {
    saved = JSON.parse(sessionStorage.getItem(KEY));
  } catch {
    return;
  }
  for (const [name, value] of Object.entries(saved ?? {})) {
    const control = form.elements.namedItem(name);
    if (control?.type === 'checkbox') control.checked = true;
    else if (control) control.value = value;
  }
}
