import type { ErrorMessageConfig } from '../../index.js';
import { attempt, isList } from '../../core/support/values.js';
import { fileError } from '../command-error.js';
import { opensAsJson, parseJson, parseYaml } from '../files/parse.js';
import { readTextFile } from '../files/text-file.js';
import { showProgress } from '../outputs/progress.js';
import type { Input } from './failure.js';
import { isHar, readHar } from './har.js';
import { isOpenApi, readOpenApi } from './openapi/read-openapi.js';
import { isJsonLines, isReply, readJsonLines, readReplies } from './replies.js';

const OPENAPI_KEY = /^[ "']{0,9}(?:openapi|swagger)["' ]{0,9}:/m;

/** Reads a file of any format, which it tells by the content. */
export async function readInput(file: string, config: ErrorMessageConfig): Promise<Input> {
  showProgress(`Reading ${file}`);
  const { text } = readTextFile(file);
  let document = attempt((): unknown => JSON.parse(text));
  if (document === undefined) {
    if (isJsonLines(text)) return readJsonLines(text, file);
    // Any text is YAML of some kind, so its mistakes matter only in an OpenAPI document.
    if (!opensAsJson(text) && OPENAPI_KEY.test(text)) document = parseYaml(text, file);
    else if (opensAsJson(text) || /\.(?:json|har)$/i.test(file)) document = parseJson(text, file);
  }

  if (isHar(document)) return readHar(document, file);
  if (isOpenApi(document)) return readOpenApi(document, text, file, config);
  if (isList(document)) return readReplies(document, file);
  if (isReply(document)) return readReplies([document], file);
  throw fileError(
    file,
    'It is not a HAR file, an OpenAPI document, or a list of replies with a "status".',
  );
}
