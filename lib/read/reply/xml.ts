import { decodeEntities } from '../../support/entities.js';

/** A declaration, an element with a namespace prefix, or a root that speaks of an error. */
const OPENS_AS_XML = /^\s*<(?:\??xml|\w+:\w|\w{0,30}(?:error|exception|fault))/i;
/** `<d:message lang="en">text</`, or the same around a CDATA section. */
const LEAF = /<(?:\w+:)?(\w+)(?:\s[^<>]*)?>(?:<!\[CDATA\[([^<]*)\]\]>|([^<]*))<\//g;

/** Lists the leaves of an XML error document, without prefixes. An HTML page gives `undefined`. */
export function parseXml(text: string): Record<string, string> | undefined {
  if (!OPENS_AS_XML.test(text) || /<html/i.test(text)) return;
  const leaves: Record<string, string> = {};
  for (const [, name = '', literal, content = ''] of text.matchAll(LEAF)) {
    leaves[name] ??= literal ?? decodeEntities(content);
  }
  return leaves;
}
