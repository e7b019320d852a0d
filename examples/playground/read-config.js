import * as main from 'error-message-resolver';
import * as core from 'error-message-resolver/core';
import * as locales from 'error-message-resolver/locales';
import { askServer } from './requests.js';

const PACKAGE = 'error-message-resolver';
const PLUGINS = ['anyApi', 'filter', 'validators', 'durations'];
const ENTRIES = { main, core };
const ENTRY_PATHS = { main: PACKAGE, core: `${PACKAGE}/core` };

export const LOCALES = Object.values(locales);

/** Runs a config's code. It may use the package's names with or without importing them. */
function evaluate(code, entry, warnings) {
  // A module for the lazy entry exports a resolver, and the playground needs its config.
  function createErrorResolver(config, options) {
    if (options) warnings.push('The options of createErrorResolver are not used here.');
    return config ?? {};
  }
  const exported = { ...core, ...ENTRIES[entry], createErrorResolver };
  function require(path) {
    if (path.startsWith(`${PACKAGE}/locales`)) return locales;
    if (!Object.values(ENTRY_PATHS).includes(path))
      throw new Error(`The playground cannot import '${path}'. Paste what you need from it here.`);
    if (path !== ENTRY_PATHS[entry])
      warnings.push(`As you chose, '${ENTRY_PATHS[entry]}' is used in place of '${path}'.`);
    return exported;
  }
  const noExports = {};
  const scope = { ...locales, ...exported, require, module: { exports: noExports } };
  // The inner function lets the code declare a name that the scope has too.
  const run = new Function(...Object.keys(scope), `'use strict'; return (() => {${code}})();`);
  const value = run(...Object.values(scope));
  if (value === noExports || value?.__esModule)
    throw new Error('No config was found. Name it "config", or make it the default export.');
  return value;
}

/** A mistake in the config is thrown. */
function build(compiled, entry, warnings) {
  const { ErrorMessageConfig } = ENTRIES[entry];
  if (!compiled) return new ErrorMessageConfig();
  if (compiled.error) throw new Error(compiled.error);
  warnings.push(...compiled.warnings);
  const value = evaluate(compiled.code, entry, warnings);
  if (value instanceof core.HttpErrorMessageConfig) return new ErrorMessageConfig(value);
  return value instanceof ErrorMessageConfig ? value : ErrorMessageConfig.from(value);
}

/** Builds the config that the controls describe. Gives it with the notes for their boxes. */
export async function readConfig(choice) {
  const { entry, format } = choice;
  const source = choice[format] ?? '';
  const compiled = source.trim() ? await askServer('/compile', { format, source }) : null;
  const warnings = compiled ? [] : ['The box is empty, so no config is used.'];
  let config;
  try {
    config = build(compiled, entry, warnings);
  } catch (error) {
    return { notes: { [format]: { errors: [error?.message ?? String(error)] } } };
  }

  const notes = { [format]: { warnings } };
  if (config.getLanguage() || config.getLocale())
    notes.language = { warnings: ['This menu overrides the language that your config sets.'] };
  // The first locale with a code is used, so the config's own come first.
  config.setLocales([config.getLocales() ?? [], config.getLocale() ?? [], LOCALES].flat());
  if (entry === 'core')
    config.use(...PLUGINS.filter((name) => choice[name]).map((name) => core[name]));
  return { config, notes };
}
