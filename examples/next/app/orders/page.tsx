import type { ReactElement } from 'react';
import { api } from '../../lib/api';
import explain from '../../lib/errors';
import { Alert } from '../alert';

export const dynamic = 'force-dynamic';

export default async function Orders(): Promise<ReactElement> {
  try {
    return <pre>{JSON.stringify(await api('/orders'))}</pre>;
  } catch (error) {
    // Rendered here: thrown on, it would reach error.tsx with nothing but a digest.
    const { main, additional } = await explain(error);
    return <Alert main={main} additional={additional} />;
  }
}
