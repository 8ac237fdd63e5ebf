import type { ReactNode } from 'react';
import { teamNameAt } from '../../../classroom/rules/pin.ts';
import { useRound } from '../../../store/document.ts';
import { Select } from '../../kit/index.ts';
import { useTeamCount } from '../use-plan.ts';
import type { BodyOf, Editor, FieldsProps } from './editor.ts';
import { StudentPicker } from './StudentPicker.tsx';

function PinFields({ body, onChange }: FieldsProps<BodyOf<'pin'>>): ReactNode {
  const round = useRound();
  const teams = Array.from({ length: Math.max(useTeamCount(), body.team + 1) }, (_, position) => ({
    value: String(position),
    label: teamNameAt(round, position),
  }));
  return (
    <>
      <StudentPicker
        label="Student"
        chosen={body.student ? [body.student] : []}
        onChange={(students) => onChange({ ...body, student: students.at(-1) ?? '' })}
      />
      <Select
        label="Team"
        options={teams}
        value={String(body.team)}
        onChange={(team) => onChange({ ...body, team: Number(team) })}
      />
    </>
  );
}

export const pinEditor: Editor<BodyOf<'pin'>> = {
  repeats: true,
  blank: (kind) => ({ kind, student: '', team: 0 }),
  lacks: ({ student }) => (student ? null : 'Choose a student.'),
  Fields: PinFields,
};
