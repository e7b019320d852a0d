import {
  asObject,
  isList,
  isObject,
  isString,
  type UnknownObject,
} from '../../../core/support/values.js';
import { readHeaders } from '../headers.js';
import type { References } from './references.js';

/** A body that the document spells out. */
export interface Example {
  name?: string;
  value: unknown;
}

/** What a response holds in one media type. */
export interface Content {
  headers: Record<string, string>;
  examples: Example[];
  schema: unknown;
}

/** One status of one operation. */
export interface ErrorResponse {
  method: string;
  path: string;
  /** As the document has it: `404`, `4XX` or `default`. */
  status: string;
  contents: Content[];
}

const METHODS = 'get put post delete options head patch trace query'.split(' ');
const ERROR_STATUS = /^(?:[45](?:\d\d|XX)|default)$/i;
const JSON_TYPE = /json|^\*\/\*/i;

/** The examples of a schema, and those of the schemas that it chooses among or only wraps. */
function examplesOfSchema(node: unknown, references: References, seen = new Set()): Example[] {
  const schema = references.follow(node);
  const identity = asObject(node).$ref ?? node;
  if (seen.has(identity)) return [];
  seen.add(identity);
  const listed = isList(schema.examples) ? schema.examples : [];
  const values = [schema.example, ...listed].filter((value) => value != null);
  if (values.length) return values.map((value) => ({ value }));
  const wrapped = isList(schema.allOf) && schema.allOf.length === 1 && !schema.properties;
  return [schema.oneOf, schema.anyOf, wrapped && schema.allOf]
    .filter(isList)
    .flat()
    .flatMap((branch) => examplesOfSchema(branch, references, seen));
}

/** The examples of a media type or of a header, which have the same members for them. */
function examplesOf(holder: UnknownObject, references: References): Example[] {
  const named = Object.entries(asObject(holder.examples)).flatMap(([name, node]): Example[] => {
    const { value, dataValue, serializedValue, externalValue } = references.follow(node);
    const body = value ?? dataValue ?? serializedValue;
    if (body !== undefined) return [{ name, value: body }];
    if (isString(externalValue))
      references.warnings.add(`The example "${name}" is left out: it is kept in ${externalValue}`);
    return [];
  });
  const examples = holder.example == null ? named : [{ value: holder.example }, ...named];
  // Many documents put a `$ref` where the specification allows only a value.
  return (examples.length ? examples : examplesOfSchema(holder.schema, references)).map(
    ({ name, value }) => ({
      name,
      value: isString(asObject(value).$ref) ? references.follow(value) : value,
    }),
  );
}

/** Only a header with an example is sent, since a made-up wait would show in the message. */
function headersOf(response: UnknownObject, references: References): Record<string, string> {
  return readHeaders(
    Object.entries(asObject(response.headers)).map(([name, node]) => [
      name,
      examplesOf(references.follow(node), references)[0]?.value,
    ]),
  );
}

/** OpenAPI 2.0 has one schema, and an example for each media type. */
function describedMediaOf(response: UnknownObject): UnknownObject {
  if (isObject(response.content)) return response.content;
  const { schema, examples } = response;
  const types = Object.entries(asObject(examples)).map(([type, example]): [string, unknown] => [
    type,
    { schema, example },
  ]);
  return { 'application/json': { schema }, ...Object.fromEntries(types) };
}

/** An app asks for JSON, so the other media types count only where a response has no JSON. */
function mediaTypesOf(response: UnknownObject): [type: string, media: unknown][] {
  const all = Object.entries(describedMediaOf(response)).filter(([, media]) =>
    Object.values(asObject(media)).some((member) => member !== undefined),
  );
  const json = all.filter(([type]) => JSON_TYPE.test(type));
  return json.length ? json : all.length ? all : [['application/json', {}]];
}

const contentsOf = (response: UnknownObject, references: References): Content[] =>
  mediaTypesOf(response).map(([type, node]) => {
    const media = references.follow(node);
    const headers = { ...headersOf(response, references), 'content-type': type };
    return { headers, examples: examplesOf(media, references), schema: media.schema };
  });

/** Lists the 4xx, 5xx and default responses. Webhooks and callbacks are not the API's own replies. */
export function* errorResponsesOf(
  document: UnknownObject,
  references: References,
): Generator<ErrorResponse> {
  for (const [path, item] of Object.entries(references.follow(document.paths))) {
    if (path.startsWith('x-')) continue;
    for (const [method, operation] of Object.entries(references.follow(item))) {
      if (!METHODS.includes(method)) continue;
      const responses = references.follow(references.follow(operation).responses);
      for (const [status, node] of Object.entries(responses)) {
        if (!ERROR_STATUS.test(status) || !references.canFollow(node)) continue;
        yield { method, path, status, contents: contentsOf(references.follow(node), references) };
      }
    }
  }
}
