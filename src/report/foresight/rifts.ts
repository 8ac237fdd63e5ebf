import { append, groupBy } from '../../classroom/lists.ts';
import { sharingCodes } from '../../classroom/students.ts';
import { rulesOf, type Situation } from './situation.ts';

/** Students of one section who must all be in different teams. */
interface Rift {
  readonly students: readonly number[];
  readonly ruleId: string;
  /** The round or column in which they were teammates, if that is the cause. */
  readonly earlier?: string;
}

export interface Rifts {
  readonly all: readonly Rift[];
  readonly of: (student: number) => readonly Rift[];
  readonly between: (a: number, b: number) => Rift | undefined;
}

function* demanded(situation: Situation): Iterable<Rift> {
  for (const { rule, students } of rulesOf(situation, 'apart')) yield { students, ruleId: rule.id };
  for (const { rule, named } of rulesOf(situation, 'not-with')) {
    for (const [student, others] of named.entries()) {
      for (const other of others) yield { students: [student, other], ruleId: rule.id };
    }
  }
  for (const { rule, earlier } of rulesOf(situation, 'new-teammates')) {
    for (const { source, codes } of earlier) {
      for (const students of sharingCodes(codes.keys(), codes)) {
        yield { students, ruleId: rule.id, earlier: source };
      }
    }
  }
}

/** Everything that keeps students apart, whichever rule it comes from. */
export function riftsIn(situation: Situation): Rifts {
  const all: Rift[] = [];
  const byStudent = new Map<number, Rift[]>();
  for (const whole of demanded(situation)) {
    for (const [section, students] of groupBy(whole.students, (at) => situation.sectionOf[at])) {
      if (section < 0 || students.length < 2) continue;
      const rift = { ...whole, students };
      all.push(rift);
      for (const student of students) append(byStudent, student, rift);
    }
  }
  const of = (student: number): readonly Rift[] => byStudent.get(student) ?? [];
  return { all, of, between: (a, b) => of(a).find((rift) => of(b).includes(rift)) };
}
