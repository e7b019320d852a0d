import { transform } from 'esbuild';

/** A module may export its config in any usual way, or only keep it in a variable. */
const RETURN_CONFIG = `return module.exports.default ?? module.exports.config ??
  (typeof config === 'undefined' ? module.exports : config);`;

/** `module.exports = …` is an expression too, and works as one. */
const HARMLESS = { 'commonjs-variable-in-esm': 'silent' };

async function compile(source, loader, addedLines = 0) {
  const describe = ({ location, text }) => {
    const line = Math.min(location.line, source.split('\n').length - addedLines) - addedLines;
    return `Line ${line}: ${text}.`;
  };
  try {
    const { code, warnings } = await transform(source, {
      loader,
      format: 'cjs',
      logOverride: HARMLESS,
    });
    return { code, warnings: warnings.map(describe) };
  } catch (failure) {
    return { error: describe(failure.errors[0]) };
  }
}

/**
 * Turns a pasted config into the body of a function that takes `module` and `require` and returns
 * the config. Nothing is run here. Gives `{ code, warnings }`, or `{ error }` with a line number.
 */
export async function compileConfig({ format, source }) {
  if (format === 'json') {
    const { code, ...notes } = await compile(source, 'json');
    return { ...notes, code: code && `${code}return module.exports;` };
  }
  // One expression, such as `new ErrorMessageConfig(…)` or an object, needs no name.
  const expression = source.trimEnd().replace(/;\s*(?:\/\/[^'"`\n]*)?$/, '');
  const asExpression = await compile(`export default (\n${expression}\n)`, 'ts', 1);
  const isExpression = !asExpression.error || source.trimStart().startsWith('{');
  const { code, ...notes } = isExpression ? asExpression : await compile(source, 'ts');
  return { ...notes, code: `${code}${RETURN_CONFIG}` };
}
