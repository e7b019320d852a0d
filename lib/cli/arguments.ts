import { parseArgs, type ParseArgsConfig } from 'node:util';
import { isTag } from '../core/config/language/tags.js';
import { CommandError } from './command-error.js';

export const HELP = `Usage:
  error-message-resolver preview <file>... [options]
  error-message-resolver check (--catalog <file> | --config <file>) [options]

preview shows what users would read. Each file is a HAR file, an OpenAPI
document (JSON or YAML), or recorded replies (a JSON array or JSON Lines).

  --config <file>     your config: JSON, or a JavaScript or TypeScript module
  --language <tags>   the languages to show, such as en,de,pt-BR
  --json              print the rows as JSON
  --html <file>       write a page that shows the languages side by side
  --snapshot <file>   compare the messages with this file
  --update            write the snapshot instead of comparing with it

check lists what a catalog lacks, and what it should not have.

  --catalog <file>    the catalog, as JSON
  --config <file>     a config that holds the catalog
  --openapi <file>    take the API's error codes from this document
  --write             add an empty entry to --catalog for each missing code
  --json              print the problems as JSON

The exit status is 0 if all is well, 1 if the snapshot differs or check found
a problem, and 2 for a wrong call or a file that cannot be read.`;

export interface PreviewCall {
  command: 'preview';
  files: string[];
  languages: string[];
  config?: string;
  json?: boolean;
  html?: string;
  snapshot?: string;
  update?: boolean;
}

export interface CheckCall {
  command: 'check';
  catalog?: string;
  config?: string;
  openapi: string[];
  write?: boolean;
  json?: boolean;
}

type Call = PreviewCall | CheckCall | { command: 'help' } | { command: 'version' };

const PREVIEW_OPTIONS = {
  config: { type: 'string' },
  language: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  html: { type: 'string' },
  snapshot: { type: 'string' },
  update: { type: 'boolean' },
} as const;

const CHECK_OPTIONS = {
  catalog: { type: 'string' },
  config: { type: 'string' },
  openapi: { type: 'string', multiple: true },
  write: { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

const wrongCall = (cause: string): CommandError =>
  new CommandError(`${cause} Run with --help to see the usage.`);

/** Finds the mistakes that `parseArgs` would explain badly, or would let pass. */
function checkOptions(
  command: string,
  args: string[],
  options: NonNullable<ParseArgsConfig['options']>,
): void {
  const given = new Set<string>();
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const option = Object.hasOwn(options, name) ? options[name] : undefined;
    if (!option) throw wrongCall(`${command} has no option ${rawName}.`);
    if (option.type !== 'string') continue;
    if (!value || (!inlineValue && value.startsWith('-')))
      throw wrongCall(`${rawName} needs a value.`);
    if (given.has(name) && !option.multiple) throw wrongCall(`Give ${rawName} only once.`);
    given.add(name);
  }
}

function parseLanguages(lists: string[]): string[] {
  const tags = lists.flatMap((list) => list.match(/[^\s,]+/g) ?? [list]);
  const wrong = tags.find((tag) => !isTag(tag.replaceAll('_', '-')));
  if (wrong !== undefined)
    throw wrongCall(`--language takes tags such as de or pt-BR, not "${wrong}".`);
  return [...new Set(tags.map((tag) => tag.replaceAll('_', '-')))];
}

function parsePreview(args: string[]): PreviewCall {
  checkOptions('preview', args, PREVIEW_OPTIONS);
  const { values, positionals } = parseArgs({
    args,
    options: PREVIEW_OPTIONS,
    allowPositionals: true,
  });
  if (!positionals.length) throw wrongCall('preview needs at least one file.');
  if (values.update && !values.snapshot) throw wrongCall('--update needs --snapshot <file>.');
  const languages = parseLanguages(values.language ?? []);
  return { command: 'preview', ...values, files: positionals, languages };
}

function parseCheck(args: string[]): CheckCall {
  checkOptions('check', args, CHECK_OPTIONS);
  const { values, positionals } = parseArgs({
    args,
    options: CHECK_OPTIONS,
    allowPositionals: true,
  });
  if (positionals.length)
    throw wrongCall(`Put --catalog, --config or --openapi before ${positionals[0]}.`);
  if (!values.catalog === !values.config)
    throw wrongCall('check needs either --catalog <file> or --config <file>.');
  if (values.write && !values.catalog) throw wrongCall('--write needs --catalog <file>.');
  return { command: 'check', ...values, openapi: values.openapi ?? [] };
}

export function parseCall(args: string[]): Call {
  const [command, ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h'))
    return { command: 'help' };
  if (command === '--version' || command === '-v') return { command: 'version' };
  if (command === 'preview') return parsePreview(rest);
  if (command === 'check') return parseCheck(rest);
  throw wrongCall(`Start with a command, preview or check${command ? `, not "${command}"` : ''}.`);
}
