import type { PropsWithChildren, ReactElement } from 'react';

export default function Layout({ children }: PropsWithChildren): ReactElement {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
