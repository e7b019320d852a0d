import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { handleApi, listen, send } from '../api.js';
import { compileConfig } from './compile-config.js';
import { docsPage } from './docs.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFile(here(name), 'utf8');

const MAX_KEPT_REPLIES = 20;

async function buildFiles() {
  // Nothing listens on this port any more, so a request to it is refused.
  const gone = await listen();
  await gone.close();
  const examples = {
    code: await read('../error-config.js'),
    json: await read('example-config.json'),
  };
  const { outputFiles } = await build({
    entryPoints: [here('main.js')],
    bundle: true,
    format: 'esm',
    write: false,
    define: { REFUSED_URL: JSON.stringify(gone.origin), EXAMPLES: JSON.stringify(examples) },
  });
  return new Map([
    ['/', ['text/html', await read('index.html')]],
    ['/style.css', ['text/css', await read('style.css')]],
    ['/main.js', ['text/javascript', outputFiles[0].text]],
  ]);
}

export async function startPlayground(port) {
  const files = await buildFiles();
  const replies = new Map();

  /** A GET has no body that could carry a pasted reply, so the page stores the reply first. */
  function storeReply(reply) {
    const url = `/api/pasted/${randomUUID()}`;
    replies.set(url, reply);
    if (replies.size > MAX_KEPT_REPLIES) replies.delete(replies.keys().next().value);
    return { url };
  }
  const actions = new Map([
    ['/replies', storeReply],
    ['/compile', compileConfig],
  ]);

  async function handle(request, response) {
    // A wait may count from the Date header, so only a pasted one is sent.
    response.sendDate = false;
    const [path] = request.url.split('?');
    if (replies.has(path)) return send(response, replies.get(path));
    if (path.startsWith('/api/')) return handleApi(request, response);
    // Other sites cannot send JSON here without a CORS grant.
    if (actions.has(path) && request.headers['content-type'] === 'application/json')
      return send(response, { status: 200, body: await actions.get(path)(await json(request)) });

    const [type, body] = files.get(path) ?? (await docsPage(path)) ?? [];
    if (!type) return send(response, { status: 404, body: 'There is no such page.' });
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  }

  return listen((request, response) => {
    handle(request, response).catch((error) => {
      console.error(error);
      response.destroy();
    });
  }, port);
}
