/** The playground's server adds these to every reply. */
const HIDDEN_HEADERS = ['connection', 'content-length', 'keep-alive'];

function pretty(body) {
  try {
    return JSON.stringify(typeof body === 'string' ? JSON.parse(body) : body, null, 2);
  } catch {
    return body;
  }
}

/** The error as a developer would see it in a console, and the reply behind it. */
export async function describeError(error) {
  const isResponse = !(error instanceof Error);
  const response = isResponse ? error : error.response;
  const thrown = isResponse
    ? `Response { status: ${error.status} }`
    : `${error.name}: ${error.message}`;
  if (!response) return { thrown, reply: 'No answer came.' };

  const headers = [...response.headers]
    .filter(([name]) => !HIDDEN_HEADERS.includes(name))
    .map((pair) => pair.join(': '));
  const isUnread = response instanceof Response && !response.bodyUsed;
  const parsed = isUnread ? await response.clone().text() : (response.data ?? response._data);
  const body = parsed instanceof Blob ? await parsed.text() : parsed;
  return { thrown, reply: [`HTTP ${response.status}`, ...headers, '', pretty(body)].join('\n') };
}
