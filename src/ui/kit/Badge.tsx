import type { ReactNode } from 'react';
import styles from './Badge.module.css';
import { classes } from './classes.ts';
import type { Tone } from './Notice.tsx';
import tones from './tones.module.css';

interface BadgeProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
}

export function Badge({ tone = 'neutral', children }: BadgeProps): ReactNode {
  return <span className={classes(styles.badge, tones[tone])}>{children}</span>;
}
