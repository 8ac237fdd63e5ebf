import type { ReactNode } from 'react';
import { answerCounts, columnNamed, isMeasurable } from '../../../classroom/columns.ts';
import { counted } from '../../../classroom/wording.ts';
import type { Roster } from '../../../roster/roster.ts';
import { useClassroom } from '../../../store/document.ts';
import { Notice, Select, type Option } from '../../kit/index.ts';
import { columnOptions } from '../column-options.ts';
import { Note } from '../Section.tsx';
import { CheckList } from './CheckList.tsx';
import type { BodyOf, Editor, FieldsProps } from './editor.ts';

type Body = BodyOf<'never-alone' | 'each-team'>;

const EXPLANATIONS = {
  'never-alone':
    'Students with any ticked value count as company for each other. They are spread across teams in pairs.',
  'each-team': 'Any ticked value will do. To need two skills in every team, add a rule for each.',
};

function choicesFor(kind: Body['kind'], { columns }: Roster): Option<string>[] {
  const usable = columns
    .filter(isMeasurable)
    .sort((a, b) => Number(a.kind === 'number') - Number(b.kind === 'number'));
  return kind === 'never-alone'
    ? columnOptions(usable, 'gender', 'ethnicity')
    : columnOptions(usable);
}

function ValuesFields({ body, onChange }: FieldsProps<Body>): ReactNode {
  const { roster } = useClassroom();
  const column = columnNamed(roster, body.column);
  if (!column) return <Notice>This file has no column of answers to choose from.</Notice>;
  const values = Array.from(answerCounts(column), ([value, count]) => ({
    value,
    label: value,
    detail: counted(count, 'student'),
  }));
  return (
    <>
      <Select
        label="Column"
        data-autofocus
        options={choicesFor(body.kind, roster)}
        value={body.column}
        onChange={(header) => onChange({ ...body, column: header, values: [] })}
      />
      <CheckList
        key={body.column}
        label="Values"
        options={values}
        ticked={body.values}
        onChange={(ticked) => onChange({ ...body, values: ticked })}
      />
      <Note>{EXPLANATIONS[body.kind]}</Note>
    </>
  );
}

export const valuesEditor: Editor<Body> = {
  blank: (kind, { roster }) => ({
    kind,
    column: choicesFor(kind, roster).at(0)?.value ?? '',
    values: [],
  }),
  lacks: ({ values }) => (values.length === 0 ? 'Tick at least one value.' : null),
  Fields: ValuesFields,
};
