import type { PropsWithChildren, ReactElement } from 'react';
import { Providers } from './providers';

export default function Layout({ children }: PropsWithChildren): ReactElement {
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
