// Checks the docs against the built package: their links, their samples and the samples' output.
//
// - Every `ts` and `tsx` sample must compile.
// - A sample that is followed at once by a `text` block is run, and must print that block.
// - A sample whose first line is a file name, such as `// errors.js`, can be imported by the other
//   samples on its page. Every page can import the files of the README.
// - A call of the package's command that is followed by a `text` block is run in examples/preview.
//   In that block, a line with only `…` stands for lines that are left out.
//
// `--update` writes what the samples print into the pages.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { buildSync, transformSync } from 'esbuild';

// This is inside the package, so that the samples can import it by name.
const FOLDER = '.scratch/samples';
const CODE_BLOCK = /^```(\w*)\n(.*?)^```$(?:\n\n```text\n(.*?)^```$)?/dgms;
const COMMAND = 'npx error-message-resolver ';
const FILE_NAME = /^\/\/ ([\w-]+)\.([jt]sx?)\n/;

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const problems = [];

const proseOf = (page) => readFileSync(page, 'utf8').replace(CODE_BLOCK, '');

/** The anchors that GitHub gives a page. A repeated heading gets a number. */
function anchorsOf(page) {
  const prose = proseOf(page);
  const anchors = new Set([...prose.matchAll(/<a (?:id|name)="(.+?)"/g)].map(([, id]) => id));
  const counts = new Map();
  for (const [, heading] of prose.matchAll(/^#+ (.+)/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    anchors.add(count ? `${slug}-${count}` : slug);
    counts.set(slug, count + 1);
  }
  return anchors;
}

/** Links must also work for a reader of the installed package. */
function checkLinks() {
  const flags = ['--dry-run', '--json', '--ignore-scripts', '--silent'];
  const listing = execFileSync('npm', ['pack', ...flags], { encoding: 'utf8' });
  const [{ files }] = JSON.parse(listing.replace(/^[^[]*/, ''));
  const packed = new Set(files.map(({ path }) => path));
  const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));

  const links = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => [page, link]),
  );
  for (const [page, link] of links) {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!packed.has(target)) problems.push(`${page}: ${link} is not in the package`);
    else if (anchor && !anchors.get(target)?.has(anchor))
      problems.push(`${page}: ${link} leads to no heading`);
  }
  return links.length;
}

function samplesOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(CODE_BLOCK)]
    .filter(([, language]) => /^tsx?$/.test(language))
    .map((match) => {
      const [, language, code, output] = match;
      const line = text.slice(0, match.index).split('\n').length;
      const [, name, extension] = FILE_NAME.exec(code) ?? [];
      const file = join(FOLDER, basename(page, '.md'), `${name ?? `line-${line}`}.${language}`);
      return { page, line, file, extension, code, output, outputRange: match.indices[3] };
    });
}

function writeSamples(samples) {
  const shared = samples.filter(({ page, extension }) => page === 'README.md' && extension);
  for (const { page, line, file, extension, code } of samples) {
    if (existsSync(file)) problems.push(`${page}:${line}: another sample has the same file name`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${code}export {};\n`);
    // A reader will paste this one into a JavaScript file, so it must have no types.
    if (extension?.startsWith('js')) transformSync(code, { loader: 'jsx', sourcefile: file });
  }
  for (const folder of new Set(samples.map(({ file }) => dirname(file)))) {
    for (const { file, code } of shared) {
      const copy = join(folder, basename(file));
      if (!existsSync(copy)) writeFileSync(copy, code);
    }
  }
}

/** Some samples import libraries that only spec/recipes installs. */
function linkRecipeLibraries() {
  const libraries = resolve('spec/recipes/node_modules');
  if (existsSync(libraries)) symlinkSync(libraries, join(FOLDER, 'node_modules'), 'junction');
  else problems.push('The libraries of the recipes are missing. Run: npm --prefix spec/recipes ci');
}

function compile(samples) {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --jsx react-jsx';
  const { status, stdout } = spawnSync(
    'node_modules/.bin/tsc',
    [...flags.split(' '), 'scripts/sample-globals.d.ts', ...samples.map(({ file }) => file)],
    { encoding: 'utf8' },
  );
  if (status !== 0) problems.push(`Some samples do not compile:\n${stdout}`);
}

/** Runs a sample in a process of its own, and gives what it printed. */
function run({ page, line, file }) {
  const outfile = `${file}.mjs`;
  buildSync({ entryPoints: [file], outfile, bundle: true, packages: 'external', format: 'esm' });
  const { status, stdout, stderr } = spawnSync(process.execPath, [outfile], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  if (status === 0) return stdout;
  problems.push(`${page}:${line}: the sample failed:\n${stderr}`);
}

function checkOutput(sample) {
  const { page, line, output, outputRange } = sample;
  const printed = run(sample);
  if (printed === undefined || printed === output) return;
  if (process.argv.includes('--update')) {
    const text = readFileSync(page, 'utf8');
    writeFileSync(page, text.slice(0, outputRange[0]) + printed + text.slice(outputRange[1]));
  } else {
    problems.push(`${page}:${line}: the page shows\n${output}but the sample prints\n${printed}`);
  }
}

function commandsOf(page) {
  return [...readFileSync(page, 'utf8').matchAll(CODE_BLOCK)]
    .filter(([, , code, output]) => code.startsWith(COMMAND) && output)
    .map(([, , code, output]) => ({ page, call: code.slice(COMMAND.length).trim(), output }));
}

function checkCommand({ page, call, output }) {
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [resolve(bin['error-message-resolver']), ...call.split(' ')],
    { cwd: 'examples/preview', encoding: 'utf8' },
  );
  let position = 0;
  for (const part of output.split(/^…\n/m)) {
    const found = stdout.indexOf(part, position);
    if (found < 0)
      problems.push(`${page}: the page shows\n${part}but "${call}" prints\n${stdout}${stderr}`);
    else position = found + part.length;
  }
}

const linkCount = checkLinks();

// The examples in the API reference come from doc comments, and are only fragments.
const samples = pages.filter((page) => !page.startsWith('docs/api/')).flatMap(samplesOf);
const withOutput = samples.filter(({ output }) => output !== undefined);
rmSync(FOLDER, { recursive: true, force: true });
writeSamples(samples);
linkRecipeLibraries();
compile(samples);
// The last comes first, so that an update does not move the blocks that are still to be checked.
withOutput.toReversed().forEach(checkOutput);
const commands = pages.flatMap(commandsOf);
commands.forEach(checkCommand);

if (problems.length) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
} else {
  rmSync(FOLDER, { recursive: true });
  console.log(`${linkCount} links lead somewhere, and ${samples.length} samples compile.`);
  console.log(
    `${withOutput.length} samples and ${commands.length} commands print what their page shows.`,
  );
}
