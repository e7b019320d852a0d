'use client';

import { useErrorMessage } from 'error-message-resolver/react';
import type { ReactElement } from 'react';
import { Alert } from './alert';

export default function ErrorPage({ error }: { error: unknown }): ReactElement | null {
  const message = useErrorMessage(error);
  return message && <Alert main={message.main} additional={message.additional} />;
}
