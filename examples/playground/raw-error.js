const SHOWN_HEADERS = /retry|limit|-id$|wait|^content-type$/;

function pretty(body) {
  try {
    return JSON.stringify(typeof body === 'string' ? JSON.parse(body) : body, null, 2);
  } catch {
    return body;
  }
}

/** The error as a developer would see it in a console, and the reply behind it. */
export async function describeError(error) {
  const isResponse = error instanceof Response;
  const response = isResponse ? error : error.response;
  const thrown = isResponse
    ? `Response { status: ${error.status}, ok: ${error.ok} }`
    : `${error.name}: ${error.message}`;
  if (!response) return { thrown, reply: 'No answer came.' };

  const headers = [...response.headers]
    .filter(([name]) => SHOWN_HEADERS.test(name))
    .map((pair) => pair.join(': '));
  const body =
    response.data ?? error.data ?? (response.bodyUsed ? '' : await response.clone().text());
  return { thrown, reply: [`HTTP ${response.status}`, ...headers, '', pretty(body)].join('\n') };
}
