import { useRef, type ReactNode } from 'react';
import { putBack } from '../../roster/edit/row-edits.ts';
import type { Roster, SkippedRow } from '../../roster/roster.ts';
import { shortened, tidy } from '../../roster/text.ts';
import { announce, Button, Paged } from '../kit/index.ts';
import { editRoster } from './edit-roster.ts';
import parts from './parts.module.css';

export function SkippedTab({ roster }: { readonly roster: Roster }): ReactNode {
  const { skipped } = roster.source;
  const intro = useRef<HTMLParagraphElement>(null);

  function restore(row: SkippedRow): void {
    if (!editRoster('Put a row back', (now) => putBack(now, [row]))) return;
    announce('The row is back among the students.');
    intro.current?.focus();
  }

  return (
    <div className={parts.stack}>
      <p ref={intro} tabIndex={-1} className={parts.muted}>
        {skipped.length > 0
          ? 'These rows are not read as students.'
          : 'No row that holds anything was skipped.'}
      </p>
      <Paged items={skipped} name="rows">
        {(shown) => (
          <ul className={parts.list}>
            {shown.map((row, at) => (
              <li key={row.row ?? `added ${at}`}>
                <div className={parts.grow}>
                  <p>
                    {row.row !== undefined && <strong>Row {row.row}: </strong>}
                    <bdi>{row.reason}</bdi>
                  </p>
                  <p className={parts.muted}>
                    {shortened(row.cells.map(tidy).filter(Boolean).join(' · '), 130)}
                  </p>
                </div>
                <Button
                  size="sm"
                  aria-label={`Put back: ${row.reason}`}
                  onClick={() => restore(row)}
                >
                  Put back
                </Button>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </div>
  );
}
