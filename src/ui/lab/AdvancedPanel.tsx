import type { ReactNode } from 'react';
import { CompareMethods } from './CompareMethods.tsx';
import { SearchSettings } from './SearchSettings.tsx';

export default function AdvancedPanel(): ReactNode {
  return (
    <div>
      <SearchSettings />
      <CompareMethods />
    </div>
  );
}
