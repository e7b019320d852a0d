import { resolve } from 'node:path';
import { isConfigOfType } from '../core/config/checks.js';
import { type ConfigData, ErrorMessageConfig } from '../index.js';
import { asObject, isObject } from '../core/support/values.js';
import * as locales from '../locales/index.js';
import { fileError, firstLineOf } from './command-error.js';
import { parseJson } from './files/parse.js';
import { readTextFile } from './files/text-file.js';

const SHIPPED_LOCALES = Object.values(locales);
const MODULE_NAME = /\.[cm]?[jt]sx?$/i;

/** Builds a config, and blames a mistake in it on the file that it came from. */
export function configFromData(data: unknown, file: string): ErrorMessageConfig {
  try {
    return ErrorMessageConfig.from(data as ConfigData);
  } catch (error) {
    throw fileError(file, `It has a mistake: ${firstLineOf(error)}.`);
  }
}

async function importModule(file: string): Promise<Record<string, unknown>> {
  // jiti takes a while to load, and most runs do not need it.
  const { createJiti } = await import('jiti');
  const path = resolve(file);
  try {
    const options = { fsCache: false, interopDefault: false, jsx: true, tsconfigPaths: true };
    return asObject(await createJiti(path, options).import(path));
  } catch (error) {
    throw fileError(file, `It cannot be loaded: ${firstLineOf(error)}`);
  }
}

function configInModule(exports: Record<string, unknown>, file: string): ErrorMessageConfig {
  // A CommonJS module has its exports either directly or under `default`.
  const candidates = [exports.default, exports.config, asObject(exports.default).config, exports];
  const config = candidates.find((value) => isConfigOfType(value, 'ErrorMessageConfig'));
  if (config) return config as ErrorMessageConfig;
  const data = [exports.config, asObject(exports.default).config, exports.default].find(isObject);
  if (data) return configFromData(data, file);
  const names = Object.keys(exports).join(', ') || 'nothing';
  throw fileError(file, `It must export a config as "default" or "config". It exports ${names}.`);
}

export async function loadConfig(file: string | undefined): Promise<ErrorMessageConfig> {
  if (!file) return ErrorMessageConfig.from({ locales: SHIPPED_LOCALES });
  const { text } = readTextFile(file);
  if (MODULE_NAME.test(file)) return configInModule(await importModule(file), file);

  // JSON cannot import a locale, so it gets the shipped ones after any that it spells out.
  const config = configFromData(parseJson(text, file), file);
  const own = [config.getLocales() ?? [], config.getLocale() ?? []].flat();
  return config.setLocales([...own, ...SHIPPED_LOCALES]);
}
