import type { ReactNode } from 'react';
import type { Classroom, Round } from '../../../classroom/classroom.ts';
import { teamColumns } from '../../../classroom/offers.ts';
import { useClassroom, useRound } from '../../../store/document.ts';
import { Notice } from '../../kit/index.ts';
import { columnOptions } from '../column-options.ts';
import { CheckList } from './CheckList.tsx';
import type { BodyOf, Editor, FieldsProps } from './editor.ts';

type Body = BodyOf<'new-teammates'>;

function otherRounds({ rounds }: Classroom, round: Round): Round[] {
  return rounds.filter(({ id }) => id !== round.id);
}

function EarlierTeamsFields({ body, onChange }: FieldsProps<Body>): ReactNode {
  const classroom = useClassroom();
  const rounds = otherRounds(classroom, useRound());
  const columns = classroom.roster.columns.filter(({ kind }) =>
    ['category', 'number', 'ordered', 'other'].includes(kind),
  );
  if (rounds.length + columns.length === 0) {
    return (
      <Notice>
        There are no earlier teams: this class has no other round, and no column that could list
        them.
      </Notice>
    );
  }
  return (
    <>
      {rounds.length > 0 && (
        <CheckList
          label="Other rounds"
          options={rounds.map(({ id, name }) => ({ value: id, label: name }))}
          ticked={body.roundIds}
          onChange={(roundIds) => onChange({ ...body, roundIds })}
        />
      )}
      {columns.length > 0 && (
        <CheckList
          label="Columns that hold earlier teams"
          options={columnOptions(columns, 'team')}
          ticked={body.columns}
          onChange={(ticked) => onChange({ ...body, columns: ticked })}
        />
      )}
    </>
  );
}

export const earlierTeamsEditor: Editor<Body> = {
  blank: (kind, classroom, round) => ({
    kind,
    columns: teamColumns(classroom.roster).map(({ header }) => header),
    roundIds: otherRounds(classroom, round).map(({ id }) => id),
  }),
  lacks: ({ columns, roundIds }) =>
    columns.length + roundIds.length === 0 ? 'Tick where the earlier teams are.' : null,
  Fields: EarlierTeamsFields,
};
