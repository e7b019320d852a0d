import { basename, resolve } from 'node:path';
import { redactText } from '../debug/capture-secrets.js';
import type { PreviewCall } from './arguments.js';
import { fileError } from './command-error.js';
import { writeTextFile } from './files/text-file.js';
import type { Failure } from './inputs/failure.js';
import { readInput } from './inputs/read-input.js';
import { lacksLocale, languagesFor } from './languages.js';
import { loadConfig } from './load-config.js';
import { print, Screen, toJson, warn } from './outputs/console.js';
import { toHtml } from './outputs/html.js';
import { toJsonRows } from './outputs/json.js';
import { clearProgress } from './outputs/progress.js';
import { compareWithSnapshot, updateSnapshot } from './outputs/snapshot.js';
import { listLines, summaryLines } from './outputs/terminal.js';
import { resolveRows } from './rows.js';

function checkOutputs({ files, config, html, snapshot }: PreviewCall): void {
  const used = [...files, config].flatMap((file) => (file ? resolve(file) : []));
  for (const output of [snapshot, html]) {
    if (!output) continue;
    if (used.includes(resolve(output)))
      throw fileError(output, 'It is named twice, and would be overwritten.');
    used.push(resolve(output));
  }
}

/** Shows what users would read. It gives `false` if that differs from the snapshot. */
export async function preview(call: PreviewCall): Promise<boolean> {
  const { files, json, html, snapshot } = call;
  checkOutputs(call);
  const config = await loadConfig(call.config);
  const languages = languagesFor(call.languages, config);
  const tags = languages.map(({ tag }) => tag);

  const failures: Failure[][] = [];
  const warnings = tags
    .filter((tag) => lacksLocale(tag, config))
    .map((tag) => `The config has no locale for ${tag}, so the built-in texts come in English.`);
  for (const file of files) {
    const input = await readInput(file, config);
    failures.push(input.failures);
    for (const warning of input.warnings) warnings.push(redactText(`${file}: ${warning}`));
  }
  const rows = await resolveRows(failures.flat(), config, languages);
  clearProgress();

  const screen = new Screen(json ? process.stderr : process.stdout);
  if (html)
    writeTextFile(
      html,
      toHtml(
        rows,
        tags,
        files.map((file) => basename(file)),
        warnings,
      ),
    );
  if (snapshot && call.update) updateSnapshot(snapshot, rows, screen);
  const holds = !snapshot || call.update || compareWithSnapshot(snapshot, rows, screen);

  if (json) print(process.stdout, toJson(toJsonRows(rows)));
  else if (html) screen.print([...summaryLines(rows, screen), screen.text(`Wrote ${html}.`)]);
  else if (!snapshot) screen.print([...listLines(rows, screen), ...summaryLines(rows, screen)]);
  // These come last, where a long list does not push them out of sight.
  warnings.forEach(warn);
  return holds;
}
