'use client';

import type { ReactElement } from 'react';
import { useErrorMessage } from '../lib/lazy-errors';
import { Alert } from './alert';

export default function ErrorPage({ error }: { error: unknown }): ReactElement | null {
  const message = useErrorMessage(error);
  return message && <Alert main={message.main} additional={message.additional} />;
}
