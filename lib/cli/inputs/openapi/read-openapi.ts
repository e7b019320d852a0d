import type { ErrorMessageConfig } from '../../../index.js';
import { asObject, type UnknownObject } from '../../../core/support/values.js';
import { fileError } from '../../command-error.js';
import { showProgress } from '../../outputs/progress.js';
import type { Failure, Input } from '../failure.js';
import { findCodes, type FoundCodes } from './codes.js';
import { References } from './references.js';
import { type Content, type ErrorResponse, errorResponsesOf } from './responses.js';
import { samplesOf, UNKNOWN_VALUE, withoutUnknownValues } from './samples.js';
import { identityOf } from './schema.js';

/** What a document says of one code. */
export interface ApiCode {
  /** A broader code beside the main one, such as a `type`, may have an entry but needs none. */
  needsEntry: boolean;
  /** The placeholders that some body with this code can fill. */
  params: Set<string>;
}

export interface OpenApi extends Input {
  codes: Map<string, ApiCode>;
}

/** A body that was made from a schema. */
interface MadeBody {
  body: unknown;
  /** The codes that it is there to show. */
  shows: string[];
  /** What the resolver finds when every property has a value. */
  found: FoundCodes;
}

export const isOpenApi = (document: unknown): document is UnknownObject =>
  'openapi' in asObject(document) || 'swagger' in asObject(document);

/** A response for many statuses gets the one that its body names, or else the first of them. */
function statusFor(key: string, body: unknown): number {
  if (/^\d+$/.test(key)) return Number(key);
  const range = key.startsWith('4') ? /^4\d\d$/ : key.startsWith('5') ? /^5\d\d$/ : /^[45]\d\d$/;
  const named = [body, asObject(body).error]
    .map(asObject)
    .flatMap(({ status, statusCode, code }) => [status, statusCode, code])
    .map(Number)
    .find((status) => range.test(`${status}`));
  return named ?? (key.startsWith('5') ? 500 : 400);
}

class Reader {
  readonly codes = new Map<string, ApiCode>();
  /** Most responses share a few schemas. */
  private readonly madeBodies = new Map<unknown, MadeBody[]>();

  constructor(
    private readonly references: References,
    private readonly config: ErrorMessageConfig,
  ) {}

  /** Each example, and a body for each code that has none. A response always gives at least one. */
  async failuresOf({ method, path, status, contents }: ErrorResponse): Promise<Failure[]> {
    const failure = ({ headers }: Content, body: unknown, origin: string): Failure => ({
      method,
      url: path,
      status: statusFor(status, body),
      headers,
      body,
      origin: /^\d+$/.test(status) ? origin : `${status} response, ${origin}`,
    });
    const failures: Failure[] = [];
    const shown = new Set<string>();

    for (const content of contents) {
      for (const { name, value } of content.examples) {
        failures.push(failure(content, value, name ? `example "${name}"` : 'example'));
        const found = await this.recordExample(value, statusFor(status, value), content.schema);
        for (const code of found.params.keys()) shown.add(code);
      }
    }
    const spare: Failure[] = [];
    for (const content of contents) {
      for (const { body, shows } of await this.bodiesOf(content.schema)) {
        const isNeeded = shows.some((code) => !shown.has(code));
        (isNeeded ? failures : spare).push(failure(content, body, 'made from the schema'));
        for (const code of shows) shown.add(code);
      }
    }
    if (failures.length) return failures;

    const sizeOf = ({ body = '' }: Failure): number => JSON.stringify(body).length;
    const empty = contents.map((content) => failure(content, undefined, 'no body described'));
    const [fullest] = [...spare, ...empty].sort((a, b) => sizeOf(b) - sizeOf(a));
    return fullest ? [{ ...fullest, isUndescribed: true }] : [];
  }

  private async recordExample(body: unknown, status: number, schema: unknown): Promise<FoundCodes> {
    const found = await findCodes(body, status, this.config);
    this.record(found, found.code && found.needsEntry ? [found.code] : []);
    // A schema that lists no codes describes the bodies of all the codes in its examples.
    const open = (await this.bodiesOf(schema)).filter(({ shows }) => !shows.length);
    for (const name of open.flatMap((made) => [...made.found.params.values()].flat()))
      this.codes.get(found.code ?? '')?.params.add(name);
    return found;
  }

  private async bodiesOf(schema: unknown): Promise<MadeBody[]> {
    if (!schema) return [];
    const known = this.madeBodies.get(identityOf(schema));
    if (known) return known;

    const made: MadeBody[] = [];
    for (const { value, choices } of samplesOf([schema], this.references)) {
      const body = withoutUnknownValues(value);
      const { code, needsEntry, params } = await findCodes(body, 400, this.config);
      const listed = choices.filter(
        (choice) => choice.value === code || (choice.isInList && params.has(choice.value)),
      );
      const found = await findCodes(value, 400, this.config);
      const shows = listed.map((choice) => choice.value);
      // A code that is not on a list is the example of its property.
      this.record(found, code && needsEntry ? [code, ...shows] : shows);
      made.push({ body, shows, found });
    }
    this.madeBodies.set(identityOf(schema), made);
    return made;
  }

  private record({ params }: FoundCodes, needEntries: string[]): void {
    for (const [code, names] of params) {
      if (code === UNKNOWN_VALUE) continue;
      const known = this.codes.get(code) ?? { needsEntry: false, params: new Set() };
      known.needsEntry ||= needEntries.includes(code);
      for (const name of names) known.params.add(name);
      this.codes.set(code, known);
    }
  }
}

/** Reads the error responses of an OpenAPI 2.0 or 3 document. The config brings its body readers. */
export async function readOpenApi(
  document: UnknownObject,
  text: string,
  file: string,
  config: ErrorMessageConfig,
): Promise<OpenApi> {
  const version = document.openapi ?? document.swagger;
  if (!['string', 'number'].includes(typeof version) || !/^[23](?:\.|$)/.test(String(version)))
    throw fileError(file, 'It is not an OpenAPI document of version 2.0 or 3.');

  const references = new References(file);
  await references.load(document, text);
  const reader = new Reader(references, config);
  const responses = [...errorResponsesOf(document, references)];
  const failures: Failure[][] = [];
  for (const response of responses) {
    showProgress(`Reading ${file}`, failures.length, responses.length);
    failures.push(await reader.failuresOf(response));
  }
  return { failures: failures.flat(), codes: reader.codes, warnings: [...references.warnings] };
}
