import {
  activeRound,
  createClassroom,
  withRound,
  withRules,
} from '../../src/classroom/document.ts';
import { Random } from '../../src/solver/random.ts';
import { readRosterText } from './rosters.ts';

export interface HiddenShape {
  readonly sections: number;
  readonly teamsPerSection: number;
  readonly teamSize: number;
  readonly apart: number;
  readonly together: number;
}

/**
 * An invented class whose rules are all met by one hidden set of teams: sections, apart and together
 * pairs, exactly one leader per team, and earlier teams. Every pair lies within a section, where it
 * constrains the search.
 */
export function hiddenClass(shape: HiddenShape, seed: number) {
  const { sections, teamsPerSection, teamSize } = shape;
  const random = new Random(seed, 99);
  const perSection = teamsPerSection * teamSize;
  // Student s sits in seat `seats[s]`. Seats are numbered by section, then by hidden team.
  const seats = Array.from(random.permutation(sections * perSection));
  const teamOf = (student: number) => Math.floor(seats[student] / teamSize);
  const sectionOf = (student: number) => Math.floor(seats[student] / perSection);

  const lines = seats.map((seat, student) => {
    // Shifting each place in a team by a different step parts all of the hidden teammates.
    const earlier = (teamOf(student) + (seat % teamSize)) % teamsPerSection;
    return [
      `Student ${student + 1}`,
      `Section ${sectionOf(student) + 1}`,
      `Team ${sectionOf(student) * teamsPerSection + earlier + 1}`,
      seat % teamSize === teamOf(student) % teamSize ? 'yes' : 'no',
      50 + random.below(50),
      ['Art', 'Biology', 'History', 'Physics'][random.below(4)],
    ].join();
  });
  const text = ['Name,Section,Earlier team,Leader,Grade,Major', ...lines].join('\n');
  const roster = readRosterText(text, 'hidden.csv');

  function pairs(kind: 'apart' | 'together') {
    const found = new Map<string, string[]>();
    while (found.size < shape[kind]) {
      const [a, b] = [random.below(seats.length), random.below(seats.length)];
      const fits = (teamOf(a) === teamOf(b)) === (kind === 'together');
      if (a >= b || sectionOf(a) !== sectionOf(b) || !fits) continue;
      found.set(`${a} ${b}`, [roster.students[a].key, roster.students[b].key]);
    }
    return Array.from(found.values(), (students) => ({ kind, students }));
  }

  const classroom = createClassroom(roster);
  const round = withRules(
    {
      ...activeRound(classroom),
      sizes: { kind: 'size', size: teamSize },
      within: 'Section',
      goals: [
        { column: 'Grade', kind: 'even', weight: 1 },
        { column: 'Major', kind: 'mix', weight: 1 },
      ],
    },
    [
      ...pairs('apart'),
      ...pairs('together'),
      { kind: 'each-team', column: 'Leader', values: ['yes'] },
      { kind: 'new-teammates', columns: ['Earlier team'], roundIds: [] },
    ],
  );
  const hidden = Int32Array.from(seats.keys(), teamOf);
  return { classroom: withRound(classroom, round), round, hidden };
}
