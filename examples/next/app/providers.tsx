'use client';

import { ErrorMessageProvider } from 'error-message-resolver/react';
import type { PropsWithChildren, ReactElement } from 'react';
import { config } from '../lib/errors';

export function Providers({ children }: PropsWithChildren): ReactElement {
  return <ErrorMessageProvider config={config}>{children}</ErrorMessageProvider>;
}
