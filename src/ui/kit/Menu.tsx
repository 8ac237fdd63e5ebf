import { Check, ChevronDown, type LucideIcon } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { Button, IconButton, type ButtonProps } from './Button.tsx';
import { classNames } from './class-names.ts';
import styles from './Menu.module.css';
import { Popup } from './Popup.tsx';

interface MenuProps extends Pick<ButtonProps, 'variant' | 'size' | 'className'> {
  /** The menu's name, and the button's when that shows only an icon. */
  readonly label: string;
  /** The words on the button. Without them it shows only its icon. */
  readonly text?: string;
  readonly icon?: LucideIcon;
  readonly align?: 'start' | 'end';
  /** Mounted only while the menu is open. */
  readonly children: ReactNode;
}

export function Menu({ label, text, icon, align, children, ...look }: MenuProps): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const trigger = {
    ...look,
    'aria-haspopup': 'menu' as const,
    'aria-expanded': anchor !== null,
    onClick: (event: MouseEvent<HTMLElement>) => setAnchor(anchor ? null : event.currentTarget),
  };
  return (
    <>
      {text === undefined ? (
        <IconButton icon={icon ?? ChevronDown} label={label} {...trigger} />
      ) : (
        <Button icon={icon} title={label} {...trigger}>
          <bdi className={styles.text}>{text}</bdi>
          <ChevronDown size={14} aria-hidden />
        </Button>
      )}
      {anchor && (
        <Popup anchor={anchor} label={label} align={align} onClose={() => setAnchor(null)}>
          {children}
        </Popup>
      )}
    </>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  /** A quieter second line. */
  readonly hint?: ReactNode;
  /** Makes the item one of a choice, ticked when true. */
  readonly checked?: boolean;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem(props: MenuItemProps): ReactNode {
  const { icon: Icon, hint, checked, danger, disabled, onSelect, children } = props;
  return (
    <button
      type="button"
      role={checked === undefined ? 'menuitem' : 'menuitemradio'}
      aria-checked={checked}
      className={classNames(styles.item, danger && styles.danger)}
      disabled={disabled}
      onClick={onSelect}
    >
      {Icon && <Icon size={16} aria-hidden />}
      <span className={styles.words}>
        {children}
        {hint && <small>{hint}</small>}
      </span>
      {checked && <Check size={16} className={styles.tick} aria-hidden />}
    </button>
  );
}

interface MenuGroupProps {
  readonly label: string;
  readonly children: ReactNode;
}

export function MenuGroup({ label, children }: MenuGroupProps): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <div className={styles.heading} aria-hidden>
        {label}
      </div>
      {children}
    </div>
  );
}

export function MenuSeparator(): ReactNode {
  return <div role="separator" className={styles.separator} />;
}
