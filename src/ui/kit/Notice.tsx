import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { classNames } from './class-names.ts';
import styles from './Notice.module.css';
import tones from './tones.module.css';

const ICONS = {
  neutral: Info,
  info: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleAlert,
};

export type Tone = keyof typeof ICONS;

interface NoticeProps {
  /** A `bad` notice is an alert, which screen readers speak at once. */
  readonly tone?: Tone;
  readonly title?: string;
  /** Small buttons, after the text. */
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Notice(props: NoticeProps): ReactNode {
  const { tone = 'info', title, actions, onDismiss, className, children } = props;
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : undefined}
      className={classNames(styles.notice, tones[tone], className)}
    >
      <Icon size={16} className={styles.icon} aria-hidden />
      <div className={styles.content}>
        <div className={styles.text}>
          {title && <strong>{title}</strong>}
          {children}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" size="sm" onClick={onDismiss} />}
    </div>
  );
}
