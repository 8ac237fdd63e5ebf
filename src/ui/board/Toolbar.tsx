import { Palette, Plus } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { shortName } from '../../classroom/column-names.ts';
import { useView } from '../../store/view.ts';
import { Button, Marker, Select } from '../kit/index.ts';
import { addTeam } from './actions.ts';
import { RowContext } from './board-context.ts';
import { canColour, type Colouring } from './colouring.ts';
import { FindStudent } from './FindStudent.tsx';
import styles from './Toolbar.module.css';

const MOST_IN_LEGEND = 12;

function Legend({ colouring: { column, labels } }: { readonly colouring: Colouring }): ReactNode {
  const unlisted = labels.length - MOST_IN_LEGEND;
  return (
    <p className={styles.legend} role="group" aria-label="Colour key">
      {labels.slice(0, MOST_IN_LEGEND).map((label, index) => (
        <span key={label} title={label}>
          <Marker index={index} />
          <bdi>{label}</bdi>
        </span>
      ))}
      {unlisted > 0 && <span>and {unlisted.toLocaleString('en-GB')} more</span>}
      {column.values.includes(null) && (
        <span>
          <Marker index={null} />
          No answer
        </span>
      )}
    </p>
  );
}

export function Toolbar({ formed }: { readonly formed: boolean }): ReactNode {
  const { roster, colouring } = use(RowContext);
  const columns = roster.columns
    .filter(canColour)
    .map((column) => ({ value: column.header, label: shortName(roster, column.header) }));
  return (
    <div className={styles.toolbar}>
      <FindStudent />
      {columns.length > 0 && (
        <div className={styles.colour} title="Colour by">
          <Select
            label="Colour by"
            hideLabel
            value={colouring?.column.header ?? ''}
            options={[{ value: '', label: 'No colours' }, ...columns]}
            onChange={(colourBy) => useView.setState({ colourBy })}
          />
          <Palette size={15} aria-hidden />
        </div>
      )}
      {colouring && <Legend colouring={colouring} />}
      {formed && (
        <Button
          variant="ghost"
          icon={Plus}
          className={styles.add}
          aria-label="Add team"
          onClick={addTeam}
        >
          <span>Add team</span>
        </Button>
      )}
    </div>
  );
}
