import type { ReactNode } from 'react';
import { columnNamed } from '../../../classroom/columns.ts';
import { groupBy } from '../../../classroom/lists.ts';
import { mentionsIn, type Mention } from '../../../classroom/names/mentions.ts';
import { namesOf, studentIndex } from '../../../classroom/students.ts';
import { counted } from '../../../classroom/wording.ts';
import type { Roster } from '../../../roster/roster.ts';
import { useClassroom } from '../../../store/document.ts';
import { Notice, Paged, Select, type Option } from '../../kit/index.ts';
import { columnOptions } from '../column-options.ts';
import { Note } from '../Section.tsx';
import type { BodyOf, Editor, FieldsProps } from './editor.ts';
import { NameCheck } from './NameCheck.tsx';
import styles from './RuleDialog.module.css';

type Body = BodyOf<'requests' | 'not-with'>;

function choicesFor(kind: Body['kind'], { columns }: Roster): Option<string>[] {
  const own = ['full-name', 'first-name', 'last-name', 'student-id', 'bookkeeping'];
  const usable = columns.filter(({ role }) => role === null || !own.includes(role));
  return columnOptions(usable, kind);
}

interface ChecksProps extends FieldsProps<Body> {
  readonly title: string;
  readonly note: string;
  readonly mentions: readonly Mention[];
}

function Checks({ title, note, mentions, body, onChange }: ChecksProps): ReactNode {
  const { roster } = useClassroom();
  if (mentions.length === 0) return null;

  function meant({ typed, student }: Mention): number | null | undefined {
    const verdict = body.confirmed.find((each) => each.typed === typed);
    if (!verdict) return student ?? undefined;
    return verdict.student === null ? null : studentIndex(roster).get(verdict.student);
  }

  function confirm(typed: string, at: number | null): void {
    const others = body.confirmed.filter((each) => each.typed !== typed);
    const student = at === null ? null : roster.students[at].key;
    onChange({ ...body, confirmed: [...others, { typed, student }] });
  }

  return (
    <div className={styles.list}>
      <div>
        <h3>{title}</h3>
        <Note>{note}</Note>
      </div>
      <Paged items={[...groupBy(mentions, ({ typed }) => typed)]} name={title.toLowerCase()}>
        {(shown) => (
          <ul className={styles.list}>
            {shown.map(([typed, same]) => (
              <NameCheck
                key={typed}
                typed={typed}
                detail={`from ${namesOf(
                  roster,
                  same.map(({ by }) => by),
                )}`}
                candidates={same[0].candidates}
                student={meant(same[0])}
                onChange={(student) => confirm(typed, student)}
              />
            ))}
          </ul>
        )}
      </Paged>
    </div>
  );
}

function NamesFields(props: FieldsProps<Body>): ReactNode {
  const { body, onChange } = props;
  const { roster } = useClassroom();
  const column = columnNamed(roster, body.column);
  if (!column) return <Notice>This file has no column that could name classmates.</Notice>;
  const mentions = mentionsIn(roster, column);
  const writers = new Set(mentions.map(({ by }) => by)).size;
  const exact = mentions.filter(({ certainty }) => certainty === 'exact').length;
  return (
    <>
      <Select
        label="Column that names classmates"
        data-autofocus
        hint={`${counted(writers, 'student')} gave ${counted(mentions.length, 'name')}, ${exact} of them exactly as in the class list.`}
        options={choicesFor(body.kind, roster)}
        value={body.column}
        onChange={(header) => onChange({ ...body, column: header, confirmed: [] })}
      />
      <Checks
        title="Names to check"
        note="These do not count until you say who is meant."
        mentions={mentions.filter(({ student }) => student === null)}
        {...props}
      />
      <Checks
        title="Close matches"
        note="These count unless you change them."
        mentions={mentions.filter(({ certainty }) => certainty === 'likely')}
        {...props}
      />
    </>
  );
}

export const namesEditor: Editor<Body> = {
  blank: (kind, { roster }) => ({
    kind,
    column: choicesFor(kind, roster).at(0)?.value ?? '',
    confirmed: [],
  }),
  lacks: ({ column }) => (column ? null : 'Choose a column.'),
  Fields: NamesFields,
};
