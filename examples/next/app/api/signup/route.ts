export async function POST(request: Request): Promise<Response> {
  const { email } = await request.json();
  return email === 'taken@example.com'
    ? Response.json({ code: 'email_taken' }, { status: 409 })
    : Response.json({ id: 1 });
}
