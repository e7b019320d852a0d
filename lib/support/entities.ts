import { attempt, ownValue } from './values.js';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Decodes numeric entities and the common named ones. Any other stays as it is. */
export const decodeEntities = (text: string): string =>
  text.replace(
    /&(#?)(\w+);/g,
    (entity, hash: string, name: string) =>
      (hash ? attempt(() => String.fromCodePoint(+`0${name}`)) : ownValue(ENTITIES, name)) ??
      entity,
  );
