import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { $RefParser, type FileInfo } from '@apidevtools/json-schema-ref-parser';
import {
  asObject,
  attempt,
  isObject,
  isString,
  type UnknownObject,
} from '../../../core/support/values.js';
import { firstLineOf } from '../../command-error.js';
import { parseJsonOrYaml } from '../../files/parse.js';
import { readTextFile } from '../../files/text-file.js';

const REMOTE = /^(?!file:)(?:[a-z][a-z\d+.-]+:|\/\/)/i;
/** A `$ref` that does not start with `#`, in JSON or YAML. */
const REFERENCE_TO_A_FILE = /\$ref["']?\s{0,99}:\s{0,999}["']?[^#"'\s{]/;

/** Every object in a document, once each. A YAML alias may repeat one, or make a cycle. */
function objectsIn(document: unknown): Set<UnknownObject> {
  const objects = new Set([document].filter(isObject));
  // A set's iterator also visits what is added while it runs.
  for (const object of objects)
    for (const value of Object.values(object)) if (isObject(value)) objects.add(value);
  return objects;
}

/** Makes the references in a file absolute, so that they can be followed from anywhere. */
function anchorReferences(document: unknown, url: string): void {
  const absolute = (ref: string): string => (REMOTE.test(ref) ? ref : new URL(ref, url).href);
  for (const object of objectsIn(document)) {
    if (isString(object.$ref)) object.$ref = absolute(object.$ref);
    const mapping = asObject(asObject(object.discriminator).mapping);
    for (const [key, ref] of Object.entries(mapping))
      if (isString(ref) && /[#/]/.test(ref)) mapping[key] = absolute(ref);
  }
}

/**
 * Follows `$ref` on demand. A part that no error response needs then costs nothing, and a mistake
 * in it does not matter.
 */
export class References {
  /** What could not be followed, and why. */
  readonly warnings = new Set<string>();
  private readonly parser = new $RefParser();
  private readonly targets = new Map<string, unknown>();
  /** Why a file could not be read, by its URL. */
  private readonly causes = new Map<string, string>();
  private readonly url: string;

  constructor(private readonly file: string) {
    this.url = pathToFileURL(file).href;
  }

  /** Loads the local files that the document refers to. */
  async load(document: UnknownObject, text: string): Promise<void> {
    // Searching the text is much faster than letting the parser walk a large document.
    const external = REFERENCE_TO_A_FILE.test(text);
    const file = {
      canRead: ({ url }: FileInfo) => !REMOTE.test(url),
      read: ({ url }: FileInfo) => this.readFile(url),
    };
    const alreadyParsed = { order: 0, canParse: true, parse: ({ data }: FileInfo) => data };
    await this.parser
      .resolve(this.url, document, {
        continueOnError: true,
        resolve: { external, http: false, file },
        parse: { alreadyParsed },
      })
      // A file that cannot be read is named when a response needs it.
      .catch(() => {});
  }

  /** The object itself, or what it refers to. OpenAPI 3.1 allows other members beside `$ref`. */
  follow(node: unknown): UnknownObject {
    if (!isString(asObject(node).$ref)) return asObject(node);
    const { $ref, ...siblings } = node as { $ref: string };
    const target = asObject(this.targetOf($ref));
    return Object.keys(siblings).length ? { ...target, ...siblings } : target;
  }

  canFollow(node: unknown): boolean {
    const { $ref } = asObject(node);
    return !isString($ref) || this.targetOf($ref) !== undefined;
  }

  /** What a reference points at, or `undefined` if that cannot be read. */
  targetOf(ref: string): unknown {
    if (this.targets.has(ref)) return this.targets.get(ref);
    const target = attempt((): unknown => this.parser.$refs.get(ref));
    // A reference that leads only to references, in a circle, has no value.
    const isFound = target != null && !(target instanceof Error) && asObject(target).$ref !== ref;
    if (!isFound) this.warnings.add(this.describe(ref));
    this.targets.set(ref, isFound ? target : undefined);
    return this.targets.get(ref);
  }

  private readFile(url: string): UnknownObject {
    const path = fileURLToPath(new URL(url, this.url));
    try {
      const name = relative('.', path);
      const document = parseJsonOrYaml(readTextFile(name).text, name);
      anchorReferences(document, pathToFileURL(path).href);
      return asObject(document);
    } catch (error) {
      this.causes.set(path, firstLineOf(error));
      throw error;
    }
  }

  private describe(ref: string): string {
    if (REMOTE.test(ref))
      return `$ref ${ref} is left out, because this command never uses the network.`;
    const url = new URL(ref, this.url);
    const path = attempt(() => fileURLToPath(url)) ?? ref;
    const inFile = path === resolve(this.file) ? '' : relative(dirname(this.file), path);
    const cause = this.causes.get(path) ?? 'It leads to nothing that can be read.';
    return `$ref ${inFile}${url.hash} is left out. ${cause}`;
  }
}
