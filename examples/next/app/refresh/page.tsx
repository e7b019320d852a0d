'use client';

import { type ReactElement, useState } from 'react';
import { useErrorMessage } from '../../lib/lazy-errors';
import { Alert } from '../alert';

export default function Refresh(): ReactElement {
  const [error, setError] = useState<unknown>(null);
  const message = useErrorMessage(error);

  async function refresh(): Promise<void> {
    try {
      setError(null);
      const response = await fetch('/api/orders');
      if (!response.ok) throw response;
    } catch (thrown) {
      setError(thrown);
    }
  }

  return (
    <main>
      {message && <Alert main={message.main} additional={message.additional} />}
      <button onClick={refresh}>Refresh orders</button>
    </main>
  );
}
