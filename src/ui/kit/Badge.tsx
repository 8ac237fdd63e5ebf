import type { ReactNode } from 'react';
import styles from './Badge.module.css';
import { classNames } from './class-names.ts';
import type { Tone } from './Notice.tsx';
import tones from './tones.module.css';

interface BadgeProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
}

export function Badge({ tone = 'neutral', children }: BadgeProps): ReactNode {
  return <span className={classNames(styles.badge, tones[tone])}>{children}</span>;
}
