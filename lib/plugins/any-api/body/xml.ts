import { decodeEntities } from '../../../core/support/entities.js';
import type { UnknownObject } from '../../../core/support/values.js';

/** A declaration, an element with a namespace prefix, or a root that speaks of an error. */
const OPENS_AS_XML = /^\s*<(?:\??xml|\w+:\w|\w{0,30}(?:error|exception|fault))/i;
/** `<d:message lang="en">text</`, or the same around a CDATA section. */
const LEAF = /<(?:\w+:)?(\w+)(?:\s[^<>]*)?>(?:<!\[CDATA\[([^<]*)\]\]>|([^<]*))<\//g;

/** The place before an element that holds one error. OData's `innererror` is for developers. */
const BEFORE_AN_ERROR = /(?=<(?:\w+:)?(?:(?:field|validation)?error|violation|issue)[\s>])/i;
const FIELD_ATTRIBUTE = /^<[^<>]*\sfield="([^"<]*)"/;

/** The elements that hold a text, without their prefixes. Of two with one name, the first counts. */
function leavesOf(xml: string): UnknownObject {
  const field = FIELD_ATTRIBUTE.exec(xml)?.[1];
  const leaves: UnknownObject = field ? { field } : {};
  for (const [, name = '', literal, content = ''] of xml.matchAll(LEAF)) {
    leaves[name] ??= literal ?? decodeEntities(content);
  }
  return leaves;
}

/** Reads an XML error document as data. An HTML page gives `undefined`. */
export function parseXml(text: string): UnknownObject | undefined {
  if (!OPENS_AS_XML.test(text) || /<html/i.test(text)) return;
  const parts = text.split(BEFORE_AN_ERROR).map(leavesOf);
  const names = parts.flatMap(Object.keys);
  const [outer, ...errors] = parts;
  // A name that comes twice belongs to two errors too. Their texts and fields must stay apart.
  const hasSeveral = errors.length > 1 || new Set(names).size < names.length;
  return hasSeveral ? { ...outer, errors } : leavesOf(text);
}
