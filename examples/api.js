// A small API that fails in each way. The demo and the playground call it.
import { once } from 'node:events';
import { createServer } from 'node:http';

export const REPLIES = {
  code: { status: 402, body: { error: 'insufficient_funds' } },
  status: { status: 404, body: { message: 'Route GET:/orders/7 not found' } },
  validation: {
    status: 422,
    body: {
      message: 'Validation failed',
      errors: {
        email: ['Enter an email address, like name@example.com.'],
        first_name: ["can't be blank"],
        'items[0].quantity': ['must be at least 1'],
      },
    },
  },
  // What Fastify answers for a body that fails its schema.
  stock: {
    status: 400,
    body: {
      code: 'FST_ERR_VALIDATION',
      error: 'Bad Request',
      message:
        'body must have required property \'first_name\', body/email must match format "email", body/items/0/quantity must be >= 1',
    },
  },
  conflict: {
    status: 409,
    body: { title: 'Conflict', detail: 'Someone else has just booked that seat.' },
  },
  'rate-limit': { status: 429, headers: { 'retry-after': '120' }, body: 'Too Many Requests' },
  crash: {
    status: 500,
    headers: { 'x-correlation-id': '7f3a-91c2' },
    body: { message: 'SQLSTATE[42S02]: no such table: orders' },
  },
  proxy: {
    status: 502,
    headers: { 'content-type': 'text/html' },
    body: '<html><h1>502 Bad Gateway</h1></html>',
  },
  maintenance: {
    status: 503,
    body: {
      error: 'maintenance',
      messages: ['We are updating the shop until 14:00.', 'Your basket is saved.'],
    },
  },
};

export function send(response, { status, headers, body }) {
  const isText = typeof body === 'string';
  response.statusCode = status;
  response.setHeader('content-type', isText ? 'text/plain; charset=utf-8' : 'application/json');
  for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value);
  response.end(isText ? body : JSON.stringify(body));
}

/** Answers `/api/<name>`. `/api/slow` never answers, and `/api/reset` drops the connection. */
export function handleApi(request, response) {
  const name = request.url.replace('/api/', '');
  if (name === 'reset') request.socket.destroy();
  else if (name !== 'slow')
    send(response, Object.hasOwn(REPLIES, name) ? REPLIES[name] : REPLIES.status);
}

export async function listen(handler, port = 0) {
  const server = createServer(handler).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
