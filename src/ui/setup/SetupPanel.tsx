import type { ReactNode } from 'react';
import { ColumnsSection } from './ColumnsSection.tsx';
import { RulesSection } from './RulesSection.tsx';
import styles from './Section.module.css';
import { SizesSection } from './SizesSection.tsx';

export function SetupPanel(): ReactNode {
  return (
    <div className={styles.panel}>
      <SizesSection />
      <ColumnsSection />
      <RulesSection />
    </div>
  );
}
