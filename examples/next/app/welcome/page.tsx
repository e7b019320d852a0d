import type { ReactElement } from 'react';

export default function Welcome(): ReactElement {
  return <h1>Welcome</h1>;
}
