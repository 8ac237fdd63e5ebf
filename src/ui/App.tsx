import type { ReactNode } from 'react';
import { Toasts } from './kit/Toasts.tsx';

export function App(): ReactNode {
  return (
    <main>
      <h1>Motley</h1>
      <Toasts />
    </main>
  );
}
