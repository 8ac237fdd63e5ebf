import { lazy, Suspense, type ReactNode } from 'react';
import { useRound } from '../../store/document.ts';

const UnavoidableNotice = lazy(() => import('./UnavoidableNotice.tsx'));

/** What this class makes unavoidable. The proofs load with the first rule. */
export function Foresight(): ReactNode {
  const { rules, within } = useRound();
  if (rules.length === 0 && within === null) return null;
  return (
    <Suspense>
      <UnavoidableNotice />
    </Suspense>
  );
}
