import type { CompiledCase, Parse } from '../choose/match-patterns.js';
import { asObject, isList, isText } from '../support/values.js';
import { assert, checkConfig, isPlainObject } from './checks.js';
import { compileCase, type Parser, type PatternCase, toParse } from './pattern-case.js';

/** Which texts may be shown as they are: a condition, alone or with a name and a scope. */
export type OriginalCondition =
  RegExp | string | { condition: RegExp | string; name?: string; scope?: string };

/**
 * Messages for backends and libraries that give text but no code. Cases are tried in order.
 * @example
 * new ErrorPatternMessageConfig().addCase({
 *   name: 'tooLarge',
 *   condition: /upload of (\d+)KB/,
 *   message: (size) => `That file is too large (${size} kB).`,
 * });
 */
export class ErrorPatternMessageConfig {
  /** @internal */
  cases: CompiledCase[] = [];
  /** @internal */
  parsers = new Map<string, Parse>();

  /** @internal */
  get configType(): string {
    return 'ErrorPatternMessageConfig';
  }

  /** Names a parser for the cases that are added after it. */
  addParser(name: string, parser: Parser): this {
    assert(isText(name) && !this.parsers.has(name), `the parser name "${name}"`, 'a unique string');
    this.parsers.set(name, toParse(parser, `the parser "${name}"`));
    return this;
  }

  /** Adds a case. `scope` applies if the case names none. */
  addCase(definition: PatternCase, scope?: string): this {
    const { name, message } = asObject(definition);
    assert(name && message != null, 'a case', 'an object with a name, a condition and a message');
    return this.register(definition, scope);
  }

  /** Adds cases in order. `scope` applies to those that name none. */
  addCases(definitions: readonly PatternCase[], scope?: string): this {
    assert(isList(definitions), 'the cases', 'an array');
    for (const definition of definitions) this.addCase(definition, scope);
    return this;
  }

  /** Shows a text that matches as it is, past the filter. An error's own `message` needs this. */
  allowOriginal(condition: OriginalCondition, scope?: string): this {
    return this.register(isPlainObject(condition) ? condition : { condition }, scope);
  }

  /** A new config that tries the override's cases first. They replace cases of the same name. */
  extend(override: ErrorPatternMessageConfig | readonly PatternCase[]): ErrorPatternMessageConfig {
    if (isList(override))
      return this.extend(new ErrorPatternMessageConfig().addCases(override as PatternCase[]));
    const other = checkConfig(override as this, 'the config to join', this.configType);
    const result = new ErrorPatternMessageConfig();
    result.parsers = new Map([...this.parsers, ...other.parsers]);
    result.cases = [...other.cases, ...this.cases.filter(({ name }) => !other.hasCase(name))];
    return result;
  }

  /** @internal */
  hasCase(name: string | undefined): boolean {
    return !!name && this.cases.some((known) => known.name === name);
  }

  /** @internal */
  register(definition: Partial<PatternCase>, scope: string | undefined): this {
    assert(!this.hasCase(definition.name), `the case name "${definition.name}"`, 'unique');
    this.cases.push(compileCase({ ...definition, scope: definition.scope ?? scope }, this.parsers));
    return this;
  }
}
