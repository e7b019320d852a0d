import { attempt, isList, isObject, isString } from '../core/support/values.js';
import { redactText, redactUrl, secretsIn } from '../debug/capture-secrets.js';
import type { Failure } from './inputs/failure.js';
import { cookiesIn } from './inputs/headers.js';

/** The credentials in a failure's request and reply, which its messages may repeat. */
export function secretsOf({ secrets = [], headers, body, origin }: Failure): string[] {
  // A document's examples are public, and their "secrets" are often ordinary words.
  if (origin) return [];
  const text = isString(body) || Buffer.isBuffer(body) ? body.toString() : undefined;
  const data = text === undefined ? body : attempt((): unknown => JSON.parse(text));
  const cookies = cookiesIn(headers?.['set-cookie']);
  return [...secrets, ...secretsIn([{ headers, cookies }, data])];
}

export function pathOf(url: string | undefined, secrets: string[]): string | null {
  if (!url) return null;
  const path = redactUrl(url, secrets).replace(/^(?:[a-z][a-z\d+.-]*:)?\/\/[^/]*/i, '');
  // Java's servers put a session id after a semicolon.
  return path.replace(/;jsessionid=[^/]*/i, '') || '/';
}

/** Most texts come thousands of times, and each would be searched for the same patterns. */
const harmlessTexts = new Set<string>();

function redactOnce(text: string, secrets: string[]): string {
  if (harmlessTexts.has(text) && !secrets.some((secret) => text.includes(secret))) return text;
  const clean = redactText(text, secrets);
  if (clean === text) harmlessTexts.add(text);
  return clean;
}

/**
 * Copies a result with its credentials replaced. The reply itself is resolved as it came, because a
 * secret in a text is a reason to hide that text.
 */
export function redacted<Value>(value: Value, secrets: string[]): Value {
  if (isString(value)) return redactOnce(value, secrets) as Value;
  if (isList(value)) return value.map((item) => redacted(item, secrets)) as Value;
  if (!isObject(value) || value instanceof Date) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) copy[key] = redacted(copy[key], secrets);
  return copy as Value;
}
