'use server';

import type { ErrorMessageJSON } from 'error-message-resolver';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { api } from '../lib/api';
import explain from '../lib/errors';

const Signup = z.object({ email: z.email(), password: z.string().min(8) });

export async function signUp(
  _: ErrorMessageJSON | null,
  form: FormData,
): Promise<ErrorMessageJSON | null> {
  try {
    await api('/signup', Signup.parse(Object.fromEntries(form)));
  } catch (error) {
    // Returned, since React masks what is thrown, and as JSON, since it passes on no class.
    return (await explain(error, { asBody: true, isWrite: true })).toJSON();
  }
  // It works by throwing, so it stands outside the `try`.
  redirect('/welcome');
}
