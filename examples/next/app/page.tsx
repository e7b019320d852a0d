'use client';

import { type ReactElement, useActionState } from 'react';
import { signUp } from './actions';
import { Alert } from './alert';

export default function Signup(): ReactElement {
  const [failure, action, isPending] = useActionState(signUp, null);
  return (
    <form action={action} noValidate>
      {failure && <Alert main={failure.main} additional={failure.additional} />}
      {['email', 'password'].map((name) => (
        <label key={name} style={{ display: 'block' }}>
          {name} <input name={name} type={name} aria-invalid={!!failure?.fields[name]} />
          <small>{failure?.fields[name]?.[0]}</small>
        </label>
      ))}
      <button disabled={isPending}>Sign up</button>
    </form>
  );
}
