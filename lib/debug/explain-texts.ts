import type { Member } from '../read/body/node.js';
import { isMute } from '../read/clients/own-body.js';
import type { ErrorMessage } from '../message/error-message.js';
import { messageOf } from '../read/read.js';
import type { Scene } from '../resolver/scene.js';
import { tidy } from '../interpret/filter/tidy.js';
import type { ExplainedText } from './explanation.js';

function pathOf(member: Member): string {
  const keys: string[] = [];
  for (let at = member; at.parent; at = at.parent) keys.unshift(at.key);
  return keys.join('.');
}

/** Tells of each text in the error whether it is in the message, and if not, why. */
export function explainTexts(scene: Scene, message: ErrorMessage): ExplainedText[] {
  const { error, facts, screen, matches } = scene;
  const { body } = facts;
  const sentences = body.sentences.map(({ text }) => text);
  const lines = [message.main, ...message.additional];
  const shown = new Set([...lines, ...Object.values(message.fields.toJSON()).flat()]);
  const candidates = new Set([...sentences, ...body.issues.map(({ text }) => text)]);
  const sources = new Set(
    body.issues.filter(({ source, text }) => source !== text).map(({ source }) => source),
  );
  const codes = new Set(body.codes.map(({ value }) => value));

  /** A code in front of a sentence is cut off before the sentence is judged. */
  const judgedPart = (text: string): string =>
    sentences.find((part) => !candidates.has(text) && text.endsWith(`: ${part}`)) ?? text;

  function whyNotShown(raw: string): string | null {
    const text = judgedPart(raw);
    if (sources.has(text)) return 'read as the messages of its fields';
    const verdict = screen.verdicts.get(text);
    const rewritten = matches?.rewritten.get(text);
    if (rewritten && shown.has(rewritten))
      return rewritten === tidy(text) ? null : 'rewritten by a pattern';
    if (verdict?.reason) return verdict.reason;
    if (verdict?.text && shown.has(verdict.text)) return null;
    if (verdict || candidates.has(text)) {
      const isOutranked = message.rule === 'description' || message.rule === 'validation';
      return isOutranked
        ? 'another text is more specific'
        : `the step "${message.rule}" came first`;
    }
    if (shown.has(text)) return null;
    return codes.has(text) ? 'read as a code' : 'no evidence that it is a message';
  }

  const texts = body.texts.map((member): ExplainedText => {
    const reason = whyNotShown(member.value);
    return { text: member.value, path: pathOf(member), shown: !reason, reason };
  });
  const own = messageOf(error);
  if (own && (message.kind === 'other' || (scene.failure && isMute(scene.failure)))) {
    const isShown = shown.has(tidy(own));
    const reason = isShown ? null : "an error's own message is shown only through allowOriginal";
    texts.push({ text: own, path: 'message', shown: isShown, reason });
  }
  return texts;
}
