import type { ReactElement } from 'react';

export function Alert({ main, additional }: { main: string; additional: string[] }): ReactElement {
  return (
    <section role="alert">
      {[main, ...additional].map((line) => (
        <p key={line}>{line}</p>
      ))}
    </section>
  );
}
