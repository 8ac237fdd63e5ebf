import { describe, expect, test } from 'vitest';
import { mergeValues } from '../../src/roster/edit/column-edits.ts';
import { accountIn, columnIn, fromLines, namesIn } from '../support/rosters.ts';

/** A roster of invented students with one more column. */
function rosterWith(header: string, cells: string[], separator = ',') {
  const quote = (text: string) => `"${text.replaceAll('"', '""')}"`;
  return fromLines(
    `Name${separator}${quote(header)}`,
    ...cells.map((cell, at) => `Pupil ${String.fromCharCode(65 + at)}${separator}${quote(cell)}`),
  );
}

const column = (header: string, cells: string[], separator?: string) =>
  rosterWith(header, cells, separator).columns[1];

describe('names and ids', () => {
  test.each([
    ['Nombre,Apellidos,Matrícula', 'Ana,Ruiz'],
    ['Apellido,Nombre del alumno,DNI', 'Ruiz,Ana'],
    ['NOM,PRÉNOM,N° étudiant', 'Ruiz,Ana'],
    ['Prénom,Nom de famille,Numéro d’étudiant', 'Ana,Ruiz'],
    ['Name,Vorname,Matrikelnummer', 'Ruiz,Ana'],
    ['Vorname,Nachname,Matrikel-Nr.', 'Ana,Ruiz'],
    ['Nome,Sobrenome,Número de aluno', 'Ana,Ruiz'],
    ['Nome completo,Nome do responsável,RA', 'Ana Ruiz,Eva Paz'],
    ['Apellidos y nombre,Curso,Código de estudiante', '"Ruiz, Ana",x'],
    ['Nom et prénom,Option,Identifiant', 'Ana Ruiz,x'],
    ['Team name,student_name,student_id', 'Owls,Ana Ruiz'],
    ['Imię,Nazwisko,Nr indeksu', 'Ana,Ruiz'],
    ['Name,Surname,Student #', 'Ana,Ruiz'],
    ['Name,First name,ID-Nummer', 'Ana Ruiz,Ana'],
    ['What is your name?,Parent name,Please enter your student number', 'Ana Ruiz,Eva Paz'],
  ])('%s', (header, cells) => {
    expect(fromLines(header, `${cells},0042`).students).toMatchObject([
      { name: 'Ana Ruiz', id: '0042' },
    ]);
  });

  test('two surnames are both kept', () => {
    expect(namesIn(fromLines('Primer apellido,Segundo apellido,Nombre', 'Ruiz,Paz,Ana'))).toEqual([
      'Ana Ruiz Paz',
    ]);
  });

  test('a Dutch surname keeps its prefix, which is not mixed', () => {
    const roster = fromLines(
      'Achternaam,Tussenvoegsel,Voornaam',
      'Berg,van der,Jan',
      'Smit,,Eva',
      'Vos,de,Tim',
    );
    expect(namesIn(roster)).toEqual(['Jan van der Berg', 'Eva Smit', 'Tim de Vos']);
    expect(roster.columns[1].suggested).toBe(false);
  });

  test('a suffix is not a first name', () => {
    expect(namesIn(fromLines('Name', '"Roe, Bo, Jr."', '"Al Roe, Jr."', 'Na'))).toEqual([
      'Bo Roe Jr.',
      'Al Roe, Jr.',
      'Na',
    ]);
  });

  test('a parent’s email is not the student’s', () => {
    expect(rosterWith('Parent email', ['p@example.org']).students[0].email).toBeNull();
  });

  test('an unnamed row number is not an attribute', () => {
    const roster = fromLines('"",Height', '1,170', '2,181', '3,165');
    expect(roster.columns[0]).toMatchObject({ kind: 'id', suggested: false });
    expect(namesIn(roster)).toEqual(['Student 1', 'Student 2', 'Student 3']);
  });

  test('a row number is known under any header', () => {
    const roster = fromLines(
      'Seq,Height',
      ...[1, 2, 3, 4, 5, 6].map((row) => `${row},17${row % 4}`),
    );
    expect(roster.columns.map(({ kind }) => kind)).toEqual(['id', 'number']);
  });

  test('an id written as a decimal is the same id', () => {
    expect(rosterWith('ID', ['50101.0']).students[0].id).toBe('50101');
  });

  test('ids that a spreadsheet rounded are pointed out', () => {
    expect(accountIn(rosterWith('ID', ['1.23457E+11', '1.23458E+11']))).toContain('rounded');
  });
});

test('a full stop, a hyphen or wide letters make no new value', () => {
  const cells = ['Non-binary', 'nonbinary.', 'Ｎｏｎ binary', 'Man'];
  expect(column('Gender', cells).levels).toEqual(['Man', 'Non-binary']);
});

describe('two words for one answer', () => {
  const HINT = 'are read as different answers';

  test.each([
    ['“M” and “male”', 'M', 'male', 'F'],
    ['“F”, “Female” and “Woman”', 'F', 'Female', 'Woman', 'M'],
    ['“Y” and “yes”', 'Y', 'yes', 'No'],
    ['“M” and “Mujer”', 'M', 'Mujer', 'H'],
    ['“N” and “Non”', 'Oui', 'Non', 'N'],
  ])('%s stay apart, with a hint', (hinted, ...cells) => {
    const { values, notes } = column('Answer', cells);
    expect(values).toEqual(cells);
    expect(notes).toEqual([{ text: expect.stringContaining(`${hinted} ${HINT}`), doubt: true }]);
  });

  test.each([
    ['M', 'F', 'Non-binary'],
    ['Yes', 'No', 'M'],
    ['R', 'Ruby', 'Java', 'JavaScript'],
  ])('%s, %s and %s get none', (...cells) => expect(column('Answer', cells).notes).toEqual([]));

  test('the hint goes once they are merged', () => {
    const merged = mergeValues(rosterWith('Gender', ['M', 'male', 'F']), 'Gender', 'M', 'male');
    expect(accountIn(merged)).not.toContain(HINT);
  });
});

describe('numbers', () => {
  test.each<[string[], (number | null)[]]>([
    [
      ['1,234.5', '2,000', '12'],
      [1234.5, 2000, 12],
    ],
    [
      ['1.234,5', '2.000', '12'],
      [1234.5, 2000, 12],
    ],
    [
      ['1,250', '8,5', '0,125'],
      [1.25, 8.5, 0.125],
    ],
    [
      ['1\u00A0234,5', '1\u202F000', '1’500'],
      [1234.5, 1000, 1500],
    ],
    [
      ['1,234,567', '1,23,456', '9'],
      [1234567, 123456, 9],
    ],
    [
      ['80.00 %', '7%', '0%'],
      [80, 7, 0],
    ],
    [
      ['−5', '+3', '.5', '-0', '1e3'],
      [-5, 3, 0.5, 0, 1000],
    ],
    [
      ['$1,200.00', '€5', '(3)'],
      [1200, 5, -3],
    ],
    [
      ['7/10', '8.5/10', '10/10'],
      [7, 8.5, 10],
    ],
    [
      ['8.5', '8,5', '7.25'],
      [8.5, 8.5, 7.25],
    ],
    [
      ['1', '2', '#DIV/0!', 'N/A', '-'],
      [1, 2, null, null, null],
    ],
    [
      ['1', '2', 'Needs Grading', 'Needs Grading', 'Needs Grading'],
      [1, 2, null, null, null],
    ],
  ])('%j', (cells, values) =>
    expect(column('Amount', cells)).toMatchObject({ kind: 'number', values }),
  );

  test('a number that reads both ways follows the file, and is pointed out', () => {
    expect(accountIn(rosterWith('Amount', ['1,234', '5']))).toContain('“1,234” is read as 1234');
    expect(accountIn(rosterWith('Amount', ['1,234', '5'], ';'))).toContain(
      '“1,234” is read as 1.234',
    );
    expect(
      columnIn(fromLines('Name;Mark;Points', 'Ada O;8,5;1.200', 'Bo L;7;900'), 'Points').values,
    ).toEqual([1200, 900]);
  });
});

describe('ordered answers', () => {
  test.each([
    ['Result', 'F', 'C-', 'C', 'B+', 'A'],
    ['Grade', 'C', 'B', 'A'],
    ['Note', '1', '2+', '2', '2-', '4'],
    ['I like teamwork', 'Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'],
    ['Opinión', 'En desacuerdo', 'De acuerdo', 'Totalmente de acuerdo'],
    ['Niveau', 'Débutant', 'Intermédiaire', 'Avancé'],
    ['Kenntnisse', 'niedrig', 'mittel', 'hoch'],
    ['Nível', 'Baixo', 'Médio', 'Alto'],
    ['skill[Welding]', 'Novice', 'Intermediate', 'Advanced', 'Expert'],
    ['language[fr]', 'A1/A2', 'B1/B2', 'Native'],
    ['Confidence', 'Not at all confident', 'Somewhat confident', 'Very confident'],
    ['Standing', 'Freshman', 'Sophomore', 'Senior'],
    ['Practice', '1. Never, so far', '2. A little', '10. Daily'],
    ['Practice', '1 - Poor', '2', '3', '4 - Great'],
    ['Age', 'Under 18', '18-24', '25 to 34', '35+'],
    ['Coding', 'None', 'Less than 6 months', '6 months to 1 year', '1-2 years', '3+ years'],
    ['Coding', '3 months', '6 months', '1 year', '2.5 years'],
    ['Travel', 'Under 30 minutes', '30-60 minutes', '1-2 hours'],
    ['Income', '$500-$2k', '2-10k', '$10k-$20k', '$100k+'],
    ['Income', '0-999', '1,000-999,999', '1,000,000+'],
    ['Grade', 'F', 'P', 'C', 'D', 'HD'],
    ['Degree', 'Third', '2:2', '2:1', 'First'],
    ['Schulnote', '1', '1-', '2+', '3'],
    ['band', '0-10%', '10-20', '90-100%', '100<='],
    ['How many hours are you available?', '0-2 hours', '3-5 hours', 'More than 5 hours'],
  ])('%s: %s, %s…', (header, ...levels) => {
    expect(column(header, levels.toReversed())).toMatchObject({ kind: 'ordered', levels });
  });

  test('one slip does not undo a scale, and is named', () => {
    const roster = rosterWith('Level', [
      'High',
      'Low',
      'Meduim',
      'High',
      'Low',
      'Medium',
      'Low',
      'Medium',
    ]);
    expect(roster.columns[1].levels).toEqual(['Low', 'Medium', 'High']);
    expect(accountIn(roster)).toContain('“Meduim” is read as missing');
  });

  test('an answer beside the scale is missing, and is named', () => {
    const roster = rosterWith('Opinion', ['Agree', 'Disagree', 'Don’t know']);
    expect(roster.columns[1].values).toEqual(['Agree', 'Disagree', null]);
    expect(accountIn(roster)).toContain('“Don’t know” is read as missing');
  });
});

describe('several answers', () => {
  test.each<[string[], string[]]>([
    [
      ['Art;Law;', 'law;', 'Art;'],
      ['Art', 'Law'],
    ],
    [
      ['Art, Law', 'Law', 'Maths, Art'],
      ['Art', 'Law', 'Maths'],
    ],
    [
      ['Art\nLaw', 'Law', 'Maths\nArt'],
      ['Art', 'Law', 'Maths'],
    ],
    [
      ['Code (C, Go), Art', 'Art', 'Code (C, Go)'],
      ['Art', 'Code (C, Go)'],
    ],
    [
      ['Fri, Mon', 'Tue'],
      ['Mon', 'Tue', 'Fri'],
    ],
    [
      ['9;10', '10;11', '9'],
      ['9', '10', '11'],
    ],
  ])('%j', (cells, levels) =>
    expect(column('Picks', cells)).toMatchObject({ kind: 'multi', levels }),
  );

  test.each([
    ['Yes, gladly', 'Yes', 'No', 'Yes, if needed', 'No'],
    ['Austin, TX', 'Dallas, TX', 'Reno, NV', 'Austin, TX'],
    ['Politics, Philosophy and Law', 'Art', 'Art'],
  ])('a comma in “%s” does not split it', (...cells) => {
    expect(column('Answer', cells)).toMatchObject({ kind: 'category', values: cells });
  });
});

describe('lists with other marks', () => {
  test.each<[string[], string[]]>([
    [
      ['Art/Law', 'Law', 'Maths / Art'],
      ['Art', 'Law', 'Maths'],
    ],
    [
      ['Art + Law', 'Law', 'C++ + Art'],
      ['Art', 'C++', 'Law'],
    ],
    [
      ['Art|Law', 'Maths', 'Music | Drama'],
      ['Art', 'Drama', 'Law', 'Maths', 'Music'],
    ],
    [
      ['HTML/CSS, Go', 'Go', 'HTML/CSS'],
      ['Go', 'HTML/CSS'],
    ],
    [
      ['Mon/Tue', 'Wed and Fri', 'Mon Thu', 'Tue, Wed, and Fri'],
      ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'],
    ],
    [
      ['Mon 9/12 / Tue 9/13', 'Wed 9/14'],
      ['Mon 9/12', 'Tue 9/13', 'Wed 9/14'],
    ],
  ])('%j', (cells, levels) =>
    expect(column('Picks', cells)).toMatchObject({ kind: 'multi', levels }),
  );

  test.each([
    ['Hispanic/Latino', 'Asian/Pacific Islander', 'Asian', 'White'],
    ['she/her', 'she/they', 'they/them', 'they/she'],
    ['Mon/Wed 10am', 'Tue/Thu 2pm'],
    ['2023/24', '2024/25'],
    ['9-11am', '11am-1pm', '1-3pm'],
  ])('“%s” is one plain answer', (...cells) => {
    expect(column('Answer', cells)).toMatchObject({ kind: 'category', values: cells });
  });
});

test.each<[string[], number[]]>([
  [
    ['1 year', '2.5 years', '10 yrs', '0'],
    [1, 2.5, 10, 0],
  ],
  [
    ['5 h', '12h', '3,5 h'],
    [5, 12, 3.5],
  ],
  [
    ['٨٥', '۹۰', '٧٫٥'],
    [85, 90, 7.5],
  ],
])('%j are numbers', (cells, values) => {
  expect(column('Practice', cells)).toMatchObject({ kind: 'number', values });
});

describe('what a column is for', () => {
  test.each<[string, string[], string, string | null]>([
    ['Section', ['101', '102', '101'], 'category', 'section'],
    ['Period', ['1', '2', '1'], 'category', 'section'],
    ['Turma', ['A', 'B', 'A'], 'category', 'section'],
    ['In which section are you enrolled?', ['S1', 'S2', 'S1'], 'category', 'section'],
    ['term_1_team_num', ['3', '12', '7'], 'category', 'team'],
    ['Earlier team 2', ['Team 1', 'Team 2', 'Team 1'], 'category', 'team'],
    ['Group', ['1', '2', '1'], 'category', 'team'],
    ['Race or ethnicity', ['a', 'b', 'a'], 'category', 'ethnicity'],
    ['When are you UNAVAILABLE? [Monday]', ['8AM;9AM', '9AM', ''], 'multi', 'busy-times'],
    ['Times you cannot meet', ['Mon', 'Tue', ''], 'multi', 'busy-times'],
    ['Disponibilités', ['9h', '14h', '9h'], 'multi', 'free-times'],
    ['Availability [Friday]', ['9-11', '11-13', ''], 'multi', 'free-times'],
    ['Who would you like to work with?', ['Pupil B', '', ''], 'other', 'requests'],
    [
      'Is there anyone you would prefer not to work with?',
      ['Pupil B', '', ''],
      'other',
      'not-with',
    ],
    ['Requests', ['b@example.edu', '', ''], 'other', 'requests'],
    ['Submitted', ['2025-01-02', '2025-01-03', '2025-01-02'], 'other', null],
    ['Phone', ['5550100', '5550101', '5550102'], 'other', null],
    ['Comments', ['ok', 'ok', 'late'], 'other', null],
    ['projectPreference[A]', ['0', '1', '2'], 'number', null],
  ])('%s is not mixed', (header, cells, kind, role) => {
    expect(column(header, cells)).toMatchObject({ kind, role, suggested: false });
  });

  test.each<[string, string[], string]>([
    ['Lab', ['A', 'B', 'C'], 'category'],
    ['Sex', ['1', '2', '1'], 'category'],
    ['Team role', ['Chair', 'Scribe', 'Chair'], 'category'],
    ['Class standing', ['Junior', 'Senior', 'Junior'], 'ordered'],
    ['Member', ['yes', 'no', 'yes', 'no', 'no', 'no'], 'category'],
    ['Which skills do you want in teammates?', ['Art', 'Law', 'Art'], 'category'],
    ['Class rank', ['1', '9', '4'], 'number'],
    ['Group work score', ['7', '9', '4'], 'number'],
    ['Notes', ['12', '15,5', '9'], 'number'],
    ['device[Tablet]', ['true', 'false', 'true'], 'category'],
  ])('%s is mixed', (header, cells, kind) =>
    expect(column(header, cells)).toMatchObject({ kind, suggested: true }),
  );

  test('of several totals, one is suggested, and it is the main grade', () => {
    const roster = fromLines(
      'Name,Total points,Total %,Final grade,Major',
      'Ada O,10,50,50,Art',
      'Bo L,20,100,100,Law',
    );
    expect(roster.columns.filter(({ suggested }) => suggested).map(({ role }) => role)).toEqual([
      'grade',
      null,
    ]);
  });
});
