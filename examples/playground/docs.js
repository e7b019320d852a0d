// Shows the repository's own docs, so that they match this version and need no network.
import { readFile } from 'node:fs/promises';
import { marked } from 'marked';

const PAGE = /^(?:\/(?:docs|examples)(?:\/[\w-]+)*)?\/[\w-]+(?:\.[\w-]+)*\.(md|png)$/;

/** Gives each heading the id that GitHub gives it, so that links to a section work. */
function withAnchors(html) {
  const counts = new Map();
  return html.replace(/<(h\d)>(.*?)<\/\1>/g, (_, tag, heading) => {
    const slug = heading
      .toLowerCase()
      .replace(/<.*?>|&#?\w+;|[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return `<${tag} id="${count ? `${slug}-${count}` : slug}">${heading}</${tag}>`;
  });
}

/** Gives the content type and the body, or `undefined` if the docs have no such file. */
export async function docsPage(path) {
  const [, extension] = PAGE.exec(path) ?? [];
  if (!extension) return;
  const file = await readFile(new URL(`../..${path}`, import.meta.url)).catch(() => null);
  if (!file) return;
  if (extension === 'png') return ['image/png', file];
  const page = `<!doctype html>
    <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${path.slice(1)} - error-message-resolver</title>
      <link rel="icon" href="data:," />
      <link rel="stylesheet" href="/style.css" />
      <body class="docs">
        <nav><a href="/README.md">All docs</a></nav>
        <article>${withAnchors(marked.parse(file.toString()))}</article>
      </body>
    </html>`;
  return ['text/html', page];
}
