import {
  asObject,
  asString,
  isList,
  isString,
  type UnknownObject,
} from '../../../core/support/values.js';
import type { References } from './references.js';

/** One way to satisfy a schema, with its `$ref`, `allOf`, `oneOf` and `anyOf` worked out. */
export interface Shape {
  /** The other keywords. Where two parts have the same one, the later and more specific part wins. */
  keywords: UnknownObject;
  /** All the schemas that describe each property. */
  properties: Map<string, unknown[]>;
  /** The schemas that it is made of, to notice one that holds itself. */
  sources: Set<unknown>;
}

/** Choices multiply where several stand side by side. No real error has this many forms. */
const MAX_SHAPES = 5000;

const listOf = (value: unknown): unknown[] => (isList(value) ? value : []);

export const identityOf = (node: unknown): unknown => asObject(node).$ref ?? node;

/** The values that a schema allows, if it lists them. Zalando's guidelines use the extension. */
export function listedValuesOf(keywords: UnknownObject): unknown[] {
  const listed =
    'const' in keywords ? [keywords.const] : (keywords.enum ?? keywords['x-extensible-enum']);
  return listOf(listed).filter((value) => value !== null);
}

function withSchema(shape: Shape, node: unknown, schema: UnknownObject): Shape {
  const properties = new Map(shape.properties);
  for (const [name, property] of Object.entries(asObject(schema.properties)))
    properties.set(name, [...(properties.get(name) ?? []), property]);
  const keywords = { ...shape.keywords, ...schema };
  // A value must be on both lists, whichever part is the narrower one.
  const [earlier, own] = [listedValuesOf(shape.keywords), listedValuesOf(schema)];
  if (earlier.length && own.length) {
    const shared = own.filter((value) => earlier.includes(value));
    keywords.enum = shared.length ? shared : own;
    delete keywords.const;
  }
  return { keywords, properties, sources: new Set(shape.sources).add(identityOf(node)) };
}

/** The schemas to choose among. A discriminator names the value that each one has. */
function branchesOf(schema: UnknownObject): unknown[] {
  const branches = [...listOf(schema.oneOf), ...listOf(schema.anyOf)];
  const { propertyName, mapping } = asObject(schema.discriminator);
  if (!isString(propertyName)) return branches;
  const tagged = (value: string, node: unknown): unknown => ({
    allOf: [node, { properties: { [propertyName]: { const: value } } }],
  });
  const mapped = Object.entries(asObject(mapping)).map(([value, ref]) => ({
    value,
    $ref: /[#/]/.test(asString(ref)) ? ref : `#/components/schemas/${asString(ref)}`,
  }));
  const others = branches.filter((node) => !mapped.some(({ $ref }) => $ref === identityOf(node)));
  return [...mapped.map(({ value, $ref }) => tagged(value, { $ref })), ...others];
}

function extend(shape: Shape, node: unknown, references: References, isBase = false): Shape[] {
  if (shape.sources.has(identityOf(node))) return [shape];
  const schema = references.follow(node);
  const started = { ...shape, sources: new Set(shape.sources).add(identityOf(node)) };
  // A schema that extends a base is one of the base's kinds, so the others do not apply to it.
  const branches = isBase && schema.discriminator && !schema.oneOf ? [] : branchesOf(schema);
  const parts = listOf(schema.allOf);
  const shapes = extendAll(
    [started],
    parts,
    references,
    parts.length > 1 || !!schema.properties,
  ).map((whole) => withSchema(whole, node, schema));
  return branches.length
    ? limited(
        shapes,
        (whole) => limited(branches, (branch) => extend(whole, branch, references), references),
        references,
      )
    : shapes;
}

/** `flatMap` that stops at the limit. */
function limited<Item>(
  items: Item[],
  expand: (item: Item) => Shape[],
  references: References,
): Shape[] {
  const shapes: Shape[] = [];
  for (const item of items) {
    if (shapes.length >= MAX_SHAPES) {
      references.warnings.add(`A schema has over ${MAX_SHAPES} forms. The rest are left out.`);
      break;
    }
    shapes.push(...expand(item));
  }
  return shapes;
}

function extendAll(
  start: Shape[],
  nodes: unknown[],
  references: References,
  isBase = false,
): Shape[] {
  return nodes.reduce<Shape[]>(
    (shapes, node) =>
      limited(shapes, (shape) => extend(shape, node, references, isBase), references),
    start,
  );
}

/** The shapes that satisfy all of these schemas at once. */
export const shapesOf = (nodes: unknown[], references: References): Shape[] =>
  extendAll([{ keywords: {}, properties: new Map(), sources: new Set() }], nodes, references);
