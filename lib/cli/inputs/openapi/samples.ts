import { lookUpKey } from '../../../plugins/any-api/body/vocabulary.js';
import { isList, isObject } from '../../../core/support/values.js';
import type { References } from './references.js';
import { identityOf, listedValuesOf, type Shape, shapesOf } from './schema.js';

/** A value that a schema allows. */
export interface Sample {
  value: unknown;
  /** The listed values that this sample is there to show. Any of them may be a code. */
  choices: { value: string; isInList: boolean }[];
}

/** Where in a body a value stands. */
interface Place {
  name: string;
  /** The schemas around it. */
  ancestors: Set<unknown>;
  depth: number;
  /** How many of the objects around it have a name that says nothing of errors. */
  dataDepth: number;
  /** It is an item of a list, and not a member of one. */
  isItem?: boolean;
  isInList: boolean;
}

/** Errors may carry whole records, which are endless. These depths hold every code and parameter. */
const MAX_DEPTH = 6;
const MAX_DATA_DEPTH = 2;
const SAMPLE_NUMBER = 3;

/** Stands for a value that only the server can know, such as a message. It has the form of a code. */
export const UNKNOWN_VALUE = 'unknown_sample_value';

/** The one member of an object that may have any members. */
export const ANY_MEMBER = 'any_sample_member';

/** A made-up value under these would be read as the message, the code or the wait. */
const ROLES_THAT_SPEAK = ['text', 'maybeText', 'code', 'maybeCode', 'errors', 'wait', 'reference'];

const speaks = (name: string): boolean => ROLES_THAT_SPEAK.includes(lookUpKey(name).role);

/** A sample as it is shown: with the values that only fill placeholders, and no others made up. */
export function withoutUnknownValues(value: unknown): unknown {
  if (value === UNKNOWN_VALUE) return undefined;
  if (isList(value)) return value.map(withoutUnknownValues).filter((item) => item !== undefined);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, member]) => [key, withoutUnknownValues(member)] as const)
      .filter(([, member]) => member !== undefined),
  );
}

const plain = (value: unknown): Sample => ({ value, choices: [] });

function scalarOf({ keywords: { type, minimum } }: Shape, { name, isItem }: Place): unknown {
  const types = [type].flat();
  if (types.includes('boolean') || types.every((one) => one === 'null')) return undefined;
  if (!name || isItem || speaks(name)) return UNKNOWN_VALUE;
  const isNumber = types.includes('integer') || types.includes('number');
  return isNumber ? Math.max(SAMPLE_NUMBER, Number(minimum) || 0) : `‹${name}›`;
}

function samplesOfObject(shape: Shape, inside: Place, references: References): Sample[] {
  const members = [...shape.properties].map(([name, nodes]) => ({
    name,
    samples: samplesOf(nodes, references, { ...inside, name, isItem: false }),
  }));
  const { additionalProperties = !members.length } = shape.keywords;
  const first = {
    ...(!!additionalProperties && { [ANY_MEMBER]: UNKNOWN_VALUE }),
    ...Object.fromEntries(members.map(({ name, samples }) => [name, samples[0]?.value])),
  };
  return [
    { value: first, choices: members.flatMap(({ samples }) => samples[0]?.choices ?? []) },
    ...members.flatMap(({ name, samples }) =>
      samples
        .slice(1)
        .map(({ value, choices }) => ({ value: { ...first, [name]: value }, choices })),
    ),
  ];
}

function samplesOfShape(shape: Shape, place: Place, references: References): Sample[] {
  const { keywords, properties, sources } = shape;
  const { name, isInList } = place;
  const listed = listedValuesOf(keywords).filter((value) => !isObject(value));
  if (listed.length)
    return listed.map((value) => ({ value, choices: [{ value: String(value), isInList }] }));

  const example = keywords.example ?? [keywords.examples].flat()[0] ?? keywords.default;
  const isArray = !!keywords.items || [keywords.type].flat().includes('array');
  const isRecord = properties.size > 0 || [keywords.type].flat().includes('object');
  if (!isArray && !properties.size && example != null) return [plain(example)];
  if (!isArray && !isRecord) return [plain(scalarOf(shape, place))];

  const isData = !!name && lookUpKey(name).role === 'unknown';
  const inside = {
    ...place,
    ancestors: new Set([...place.ancestors, ...sources]),
    depth: place.depth + 1,
    dataDepth: place.dataDepth + (isData && !isArray ? 1 : 0),
  };
  if (inside.depth > MAX_DEPTH || inside.dataDepth > MAX_DATA_DEPTH) return [];
  if (!isArray) return samplesOfObject(shape, inside, references);
  // A list is absent at first, so that its field errors do not come with every other code.
  const items = samplesOf([keywords.items], references, {
    ...inside,
    isItem: true,
    isInList: true,
  });
  return [
    plain(undefined),
    ...items.map(({ value, choices }) => ({ value: [value], choices })),
    ...(isList(example) ? [plain(example)] : []),
  ];
}

/**
 * Makes values that satisfy these schemas. Each sample after the first changes one choice, so their
 * number grows with the sum of the choices and not with their product.
 */
export function samplesOf(
  nodes: unknown[],
  references: References,
  place: Place = { name: '', ancestors: new Set(), depth: 0, dataDepth: 0, isInList: false },
): Sample[] {
  if (nodes.some((node) => place.ancestors.has(identityOf(node)))) return [];
  return shapesOf(nodes, references).flatMap((shape) => samplesOfShape(shape, place, references));
}
