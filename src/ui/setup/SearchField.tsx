import type { ReactNode } from 'react';
import { TextField } from '../kit/index.ts';

interface SearchFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function SearchField(props: SearchFieldProps): ReactNode {
  return <TextField type="search" size="sm" hideLabel placeholder={props.label} {...props} />;
}
