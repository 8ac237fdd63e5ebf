import type { Column, ColumnRole } from '../../roster/roster.ts';
import type { Option } from '../kit/index.ts';

/** Columns as a list to choose from, with those of a likely role first. */
export function columnOptions(
  columns: readonly Column[],
  ...roles: ColumnRole[]
): Option<string>[] {
  const rank = ({ role }: Column): number => (role && roles.includes(role) ? 0 : 1);
  return columns
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ header }) => ({ value: header, label: header }));
}
