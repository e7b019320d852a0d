export function GET(): Response {
  const headers = { 'retry-after': '120', 'x-request-id': 'req-42' };
  return Response.json({ message: 'The pool is empty.' }, { status: 503, headers });
}
