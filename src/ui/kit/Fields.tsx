import { ChevronDown } from 'lucide-react';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names.ts';
import styles from './Fields.module.css';

interface FieldProps {
  readonly label: string;
  /** Keeps the label for screen readers alone. */
  readonly hideLabel?: boolean;
  readonly hint?: ReactNode;
  readonly error?: string | null;
  readonly size?: 'sm' | 'md';
  readonly className?: string;
}

interface ControlProps {
  readonly id: string;
  readonly className: string;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-invalid': true | undefined;
}

type Native<Tag extends 'input' | 'select' | 'textarea'> = FieldProps &
  Omit<ComponentProps<Tag>, 'value' | 'onChange' | 'size' | 'children'>;

/** Lays a label and a note around a control, and hands the control every other prop. */
function useField<Props extends FieldProps>(
  { label, hideLabel, hint, error, size = 'md', className, ...rest }: Props,
  control: (props: ControlProps & Omit<Props, keyof FieldProps>) => ReactNode,
): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={classNames(styles.field, className)}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {control({
        id,
        className: classNames(styles.control, styles[size]),
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': error ? true : undefined,
        ...rest,
      })}
      {note && (
        <p id={`${id}-note`} className={error ? styles.error : styles.hint}>
          {note}
        </p>
      )}
    </div>
  );
}

interface Controlled<T> {
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function TextField({ onChange, ...props }: Native<'input'> & Controlled<string>): ReactNode {
  return useField(props, (control) => (
    <input dir="auto" autoComplete="off" onChange={(e) => onChange(e.target.value)} {...control} />
  ));
}

export function TextArea({
  onChange,
  ...props
}: Native<'textarea'> & Controlled<string>): ReactNode {
  return useField(props, (control) => (
    <textarea onChange={(event) => onChange(event.target.value)} {...control} />
  ));
}

interface NumberFieldProps extends Native<'input'> {
  /** Null shows an empty field. */
  readonly value: number | null;
  readonly min?: number;
  readonly max?: number;
  /** Called only with a number that keeps to `min`, `max` and `step`. */
  readonly onChange: (value: number) => void;
  /** Makes the field optional: called when it is emptied. */
  readonly onClear?: () => void;
}

/** While it has the focus it shows what was typed; afterwards, the last number that was valid. */
export function NumberField({ value, onChange, onClear, ...props }: NumberFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; error: string } | null>(null);
  const error = draft?.error ? draft.error : props.error;
  return useField({ ...props, error }, (control) => (
    <input
      type="number"
      value={draft?.text ?? value ?? ''}
      onChange={({ target }) => {
        setDraft({ text: target.value, error: target.validationMessage });
        if (!target.validity.valid) return;
        if (target.value === '') onClear?.();
        else onChange(target.valueAsNumber);
      }}
      onBlur={() => setDraft(null)}
      {...control}
    />
  ));
}

export interface Option<T extends string> {
  readonly value: T;
  readonly label: string;
  readonly disabled?: boolean;
}

type SelectProps<T extends string> = Native<'select'> &
  Controlled<T> & { readonly options: readonly Option<T>[] };

export function Select<T extends string>({
  options,
  onChange,
  ...props
}: SelectProps<T>): ReactNode {
  return useField(props, (control) => (
    <span className={styles.select}>
      <select onChange={({ target }) => onChange(options[target.selectedIndex].value)} {...control}>
        {options.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown size={14} aria-hidden />
    </span>
  ));
}

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange' | 'type'> {
  readonly label: ReactNode;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, onChange, className, ...rest }: CheckboxProps): ReactNode {
  return (
    <label className={classNames(styles.checkbox, className)}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      <span>{label}</span>
    </label>
  );
}
