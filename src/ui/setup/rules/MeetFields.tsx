import { useMemo, type ReactNode } from 'react';
import { columnNamed, gridParts } from '../../../classroom/columns.ts';
import { gridOf, meetingRule, timeColumns } from '../../../classroom/offers.ts';
import { meet, sharedTimes } from '../../../classroom/rules/meet.ts';
import { counted } from '../../../classroom/wording.ts';
import type { Roster } from '../../../roster/roster.ts';
import { useClassroom } from '../../../store/document.ts';
import { Notice, NumberField, Select, type Option } from '../../kit/index.ts';
import { columnOptions } from '../column-options.ts';
import { Note } from '../Section.tsx';
import { CheckList } from './CheckList.tsx';
import type { BodyOf, Editor, FieldsProps } from './editor.ts';
import styles from './RuleDialog.module.css';

type Body = BodyOf<'meet'>;

const LISTS: readonly Option<Body['lists']>[] = [
  { value: 'free', label: 'When they are free' },
  { value: 'busy', label: 'When they are busy' },
];

/** A grid's day comes first, since its question is the same on every line. */
function columnChoices({ columns }: Roster): (Option<string> & { detail?: string })[] {
  const usable = columns.filter(
    ({ kind, role }) => !['name', 'id', 'email'].includes(kind) && role !== 'bookkeeping',
  );
  return columnOptions(usable, 'free-times', 'busy-times').map(({ value }) => {
    const parts = gridParts(value);
    return { value, label: parts?.row ?? value, detail: parts?.question };
  });
}

/** Lets the teacher see that the columns were understood. */
function Reading({ body: { columns, lists } }: { readonly body: Body }): ReactNode {
  const classroom = useClassroom();
  const text = useMemo(() => {
    const times = meet.resolve({ id: '', kind: 'meet', columns, lists, slots: 1 }, classroom);
    const free = classroom.roster.students.map((_, student) => sharedTimes(times, [student]));
    const typical = free.sort((a, b) => a - b)[free.length >> 1];
    const found = counted(times.slots.length, 'time');
    return `${found} found. A typical student is free at ${typical} of them. Anyone who gave no answer counts as always free.`;
  }, [classroom, columns, lists]);
  return <Note>{text}</Note>;
}

function MeetFields({ body, onChange }: FieldsProps<Body>): ReactNode {
  const { roster } = useClassroom();
  const choices = columnChoices(roster);
  if (choices.length === 0) return <Notice>This file has no column that could list times.</Notice>;

  // The first tick brings the rest of its grid with it.
  function tick(columns: string[]): void {
    const first = body.columns.length === 0 && columnNamed(roster, columns[0]);
    onChange(
      first ? { ...meetingRule(gridOf(roster, first)), slots: body.slots } : { ...body, columns },
    );
  }

  return (
    <>
      <CheckList
        label="Columns that list times"
        options={choices}
        ticked={body.columns}
        onChange={tick}
      />
      <div className={styles.pair}>
        <Select
          label="Students listed"
          options={LISTS}
          value={body.lists}
          onChange={(lists) => onChange({ ...body, lists })}
        />
        <NumberField
          label="Times that each team must share"
          min={1}
          max={1000}
          step={1}
          value={body.slots}
          onChange={(slots) => onChange({ ...body, slots })}
        />
      </div>
      {body.columns.length > 0 && <Reading body={body} />}
    </>
  );
}

export const meetEditor: Editor<Body> = {
  blank: (_, { roster }) => meetingRule(timeColumns(roster)),
  lacks: ({ columns }) => (columns.length === 0 ? 'Tick the columns that list times.' : null),
  Fields: MeetFields,
};
