import { ArrowDown, ArrowUp, Equal, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Hint } from '../../report/hints.ts';
import { classNames } from '../kit/index.ts';
import styles from './HintMark.module.css';

const MARKS = {
  better: { icon: ArrowUp, word: 'Better' },
  same: { icon: Equal, word: 'Same' },
  worse: { icon: ArrowDown, word: 'Worse' },
  breaks: { icon: TriangleAlert, word: 'Rule' },
};

interface MarkProps {
  readonly kind: keyof typeof MARKS;
  readonly children?: ReactNode;
}

function Mark({ kind, children }: MarkProps): ReactNode {
  const { icon: Icon, word } = MARKS[kind];
  return (
    <span className={classNames(styles.mark, styles[kind])}>
      <Icon size={13} aria-hidden />
      <span>{children ?? word}</span>
    </span>
  );
}

/** A hint in one word, for a student's row. */
export function HintMark({ hint }: { readonly hint: Hint }): ReactNode {
  return <Mark kind={hint.breaks.length > 0 ? 'breaks' : hint.effect} />;
}

interface HintLinesProps {
  readonly hint: Hint;
  /** How many sentences about rules there is room for. */
  readonly most?: number;
}

/** A hint in full: what it would break, what it would mend, and its effect on the goals. */
export function HintLines({ hint, most = 3 }: HintLinesProps): ReactNode {
  const lines = [
    ...hint.breaks.map((text) => ({ kind: 'breaks' as const, text })),
    ...hint.mends.map((text) => ({ kind: 'better' as const, text })),
  ];
  return [...lines.slice(0, most), { kind: hint.effect, text: hint.summary }].map(
    ({ kind, text }, at) => (
      <Mark key={at} kind={kind}>
        {text}
      </Mark>
    ),
  );
}
