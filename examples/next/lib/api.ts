/** Calls this app's own route handlers, which stand for a separate API. */
export async function api(path: string, body?: unknown): Promise<unknown> {
  const response = await fetch(`http://127.0.0.1:${process.env.PORT ?? 3000}/api${path}`, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    cache: 'no-store',
  });
  if (!response.ok) throw response;
  return response.json();
}
