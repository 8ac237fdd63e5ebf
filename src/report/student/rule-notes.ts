import type { Classroom, Round } from '../../classroom/classroom.ts';
import { resolveRules, type ResolvedRule } from '../../classroom/rules/index.ts';
import { sharedTimes } from '../../classroom/rules/meet.ts';
import { namesOf, presence } from '../../classroom/students.ts';
import { unmetRules } from '../../classroom/unmet.ts';
import { counted } from '../../classroom/wording.ts';
import type { Members } from '../seating.ts';

interface Place {
  readonly student: number;
  readonly teammates: Members;
  /** The others on a list who are present. */
  readonly others: (students: Members) => Members;
  readonly names: (students: Members) => string;
}

/** What a rule that holds says of this student's place, or false where it says nothing. */
function noteOn(
  resolved: ResolvedRule,
  { student, teammates, others, names }: Place,
): string | false {
  switch (resolved.kind) {
    case 'pin':
      return resolved.student === student && 'Pinned to this team.';
    case 'apart':
    case 'together': {
      const rest = resolved.students.includes(student) ? others(resolved.students) : [];
      const how = resolved.kind === 'apart' ? 'apart from' : 'together with';
      return rest.length > 0 && `Kept ${how} ${names(rest)}.`;
    }
    case 'never-alone': {
      const peers = resolved.marks[student] ? teammates.filter((at) => resolved.marks[at]) : [];
      return peers.length > 0 && `Shares “${resolved.label}” with ${names(peers)}.`;
    }
    case 'each-team':
      return resolved.marks[student] === 1 && `Has “${resolved.label}”, which every team needs.`;
    case 'new-teammates':
      return (
        teammates.length > 0 && resolved.earlier.length > 0 && 'Every teammate is new to them.'
      );
    case 'meet': {
      const shared = sharedTimes(resolved, [student, ...teammates]);
      return resolved.needed > 0 && `The team shares ${counted(shared, 'meeting time')}.`;
    }
    case 'requests': {
      const granted = resolved.named[student].filter((at) => teammates.includes(at));
      if (granted.length > 0) return `With ${names(granted)}, as they asked.`;
      const askers = teammates.filter((at) => resolved.named[at].includes(student));
      return askers.length > 0 && `${names(askers)} asked to be with them.`;
    }
    case 'not-with': {
      const avoided = others(resolved.named[student]);
      return avoided.length > 0 && `Apart from ${names(avoided)}, as they asked.`;
    }
  }
}

/** The rules that bear on a student in a team: those that hold, and those that do not. */
export function ruleNotes(
  classroom: Classroom,
  round: Round,
  student: number,
  teammates: Members,
): { met: string[]; unmet: string[] } {
  const { roster } = classroom;
  const { key } = roster.students[student];
  const present = presence(roster, round);
  const broken = unmetRules(classroom, round).filter(({ students }) => students.includes(key));
  const brokenIds = new Set(broken.map(({ rule }) => rule.id));
  const place: Place = {
    student,
    teammates,
    others: (students) => students.filter((other) => other !== student && present[other]),
    names: (students) => namesOf(roster, students),
  };
  const met = resolveRules(classroom, round)
    .filter(({ rule }) => !brokenIds.has(rule.id))
    .flatMap((resolved) => noteOn(resolved, place) || []);
  return { met: [...new Set(met)], unmet: [...new Set(broken.map(({ sentence }) => sentence))] };
}
