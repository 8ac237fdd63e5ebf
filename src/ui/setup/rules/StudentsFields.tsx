import type { BodyOf, Editor } from './editor.ts';
import { StudentPicker } from './StudentPicker.tsx';

export const studentsEditor: Editor<BodyOf<'apart' | 'together'>> = {
  repeats: true,
  blank: (kind) => ({ kind, students: [] }),
  lacks: ({ students }) => (students.length < 2 ? 'Choose at least two students.' : null),
  Fields: ({ body, onChange }) => (
    <StudentPicker
      label="Students"
      chosen={body.students}
      onChange={(students) => onChange({ ...body, students })}
    />
  ),
};
