import { attempt, ownValue } from './values.js';

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
  laquo: '«',
  raquo: '»',
  ndash: '–',
  mdash: '—',
  hellip: '…',
};

/** `&eacute;` is an `e` with a combining accent, which spares a table of letters. */
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  cedil: '\u0327',
};

function characterNamed(name: string): string | undefined {
  const accent = ownValue(ACCENTS, name.slice(1));
  return accent ? (name.charAt(0) + accent).normalize() : ownValue(ENTITIES, name);
}

/** Decodes numeric entities and the common named ones. Any other stays as it is. */
export const decodeEntities = (text: string): string =>
  text.replace(
    /&(#?)(\w+);/g,
    (entity, hash: string, name: string) =>
      (hash ? attempt(() => String.fromCodePoint(+`0${name}`)) : characterNamed(name)) ?? entity,
  );
