import { builtInText, ownText } from '../word/built-in-text.js';
import type { MessageKey, MessageParams, BuiltInKey } from '../word/locale.js';
import type { Task } from '../support/task.js';
import type { Scene } from './scene.js';

/** A built-in text, from the translator or else from the locale. */
export function* say(
  { custom, locale }: Scene,
  key: BuiltInKey,
  params?: MessageParams,
): Task<string> {
  return (custom && (yield* custom.translate(key, params))) ?? builtInText(locale, key, params);
}

/** The same for a key that an app's translations may lack: an older text of theirs beats English. */
export function* sayOr(scene: Scene, key: BuiltInKey, olderKey: MessageKey): Task<string> {
  const { custom, locale } = scene;
  for (const asked of [key, olderKey]) {
    const text = (custom && (yield* custom.translate(asked))) ?? ownText(locale, asked);
    if (text) return text;
  }
  return builtInText(locale, key);
}
