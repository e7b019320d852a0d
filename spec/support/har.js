const pairs = (headers) => Object.entries(headers).map(([name, value]) => ({ name, value }));

/** An entry as Chromium exports it. A `type` of `null` leaves the type out, as other browsers do. */
export function entryOf({
  method = 'GET',
  url = '/orders',
  type = 'fetch',
  sent = {},
  postData,
  status,
  headers = { 'Content-Type': 'application/json' },
  body = '',
  content,
  ...response
}) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return {
    startedDateTime: '2026-03-02T09:00:00.000Z',
    _resourceType: type ?? undefined,
    request: {
      method,
      url: url.startsWith('/') ? `https://shop.example${url}` : url,
      headers: pairs(sent),
      postData,
    },
    response: {
      status,
      headers: pairs(headers),
      content: content ?? { size: text.length, text },
      ...response,
    },
  };
}

export const harOf = (...replies) => ({
  log: { version: '1.2', entries: replies.flat().map(entryOf) },
});
