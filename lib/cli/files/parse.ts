import yaml from 'js-yaml';
import { visit } from 'jsonc-parser';
import { attempt } from '../../core/support/values.js';
import { fileError, firstLineOf } from '../command-error.js';

/** YAML 1.2, in which a date stays a string, with the `<<` that many documents still merge with. */
const YAML_SCHEMA = yaml.CORE_SCHEMA.extend({
  implicit: [new yaml.Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: isMergeKey })],
});

function isMergeKey(text: unknown): boolean {
  return text === '<<';
}

export const opensAsJson = (text: string): boolean => /^\s*[[{]/.test(text);

/** `JSON.parse` tells no line, and quotes the file, which may hold a credential at that place. */
function describeJsonMistake(text: string): string {
  let description = '';
  const onError = (
    _: number,
    offset: number,
    length: number,
    line: number,
    column: number,
  ): never => {
    const isCutOff =
      !/\S/.test(text.slice(offset + length)) && !/[\]}]\s{0,9}$/.test(text.slice(offset));
    description = isCutOff
      ? `: it ends too early, on line ${line + 1}`
      : ` on line ${line + 1}, column ${column + 1}`;
    throw new Error('Only the first mistake is of use.');
  };
  attempt((): unknown => visit(text, { onError }, { disallowComments: true }));
  return `It is not valid JSON${description}.`;
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw fileError(file, describeJsonMistake(text));
  }
}

export function parseYaml(text: string, file: string): unknown {
  try {
    // With `json`, the last of two equal keys wins, as it does in JSON.
    const documents = yaml.loadAll(text, null, { schema: YAML_SCHEMA, json: true });
    return documents.find((document) => document !== null);
  } catch (error) {
    const cause =
      error instanceof yaml.YAMLException && error.mark
        ? ` on line ${error.mark.line + 1}: ${error.reason}`
        : `: ${firstLineOf(error)}`;
    throw fileError(file, `It is not valid YAML${cause}.`);
  }
}

export const parseJsonOrYaml = (text: string, file: string): unknown =>
  opensAsJson(text) ? parseJson(text, file) : parseYaml(text, file);
