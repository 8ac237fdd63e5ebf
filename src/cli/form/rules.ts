import type { RuleBody } from '../../classroom/classroom.ts';
import { mentionsIn } from '../../classroom/names/mentions.ts';
import { meetingRule } from '../../classroom/offers.ts';
import type { Column, Roster, StudentKey } from '../../roster/roster.ts';
import {
  lookUpColumn,
  lookUpGrid,
  lookUpHeaders,
  lookUpStudent,
  lookUpStudents,
  lookUpValues,
  splitAtColumn,
} from '../look-up.ts';
import { UsageError } from '../usage-error.ts';
import type { SetupFlags } from './flags.ts';

export function keysIn(roster: Roster, text: string): StudentKey[] {
  return lookUpStudents(roster, text).map((student) => roster.students[student].key);
}

function keyOf(roster: Roster, text: string): StudentKey {
  return roster.students[lookUpStudent(roster, text)].key;
}

function studentsRule(roster: Roster, kind: 'apart' | 'together', text: string): RuleBody {
  const students = keysIn(roster, text);
  if (students.length >= 2) return { kind, students };
  throw new UsageError(`--${kind} needs two different students, between commas, not “${text}”.`);
}

function pinRule(roster: Roster, text: string): RuleBody {
  const parts = /^(.+)=\s*(?:team\s*)?(\d+)\s*$/is.exec(text);
  if (parts) return { kind: 'pin', student: keyOf(roster, parts[1]), team: Number(parts[2]) - 1 };
  throw new UsageError(`--pin takes a student and a team’s number, as in Ada=2, not “${text}”.`);
}

function valuesRule(roster: Roster, kind: 'never-alone' | 'each-team', text: string): RuleBody {
  const [column, values] = splitAtColumn(roster, text, '=');
  if (values !== null) return { kind, column: column.header, values: lookUpValues(column, values) };
  throw new UsageError(`--${kind} needs a value too, as in “${column.header}=VALUE”.`);
}

function newTeammatesRules(roster: Roster, headers: readonly string[] = []): RuleBody[] {
  const columns = lookUpHeaders(roster, headers);
  return columns.length > 0 ? [{ kind: 'new-teammates', columns, roundIds: [] }] : [];
}

function meetRules(roster: Roster, { meet, meetSlots, meetLists }: SetupFlags): RuleBody[] {
  if (!meet && (meetSlots ?? meetLists)) {
    throw new UsageError(
      '--meet-slots and --meet-lists need --meet, to say which column lists the times.',
    );
  }
  return (meet ?? []).map((text) => {
    const columns = lookUpGrid(roster, text);
    if (columns.every(({ values }) => values.every((value) => value === null))) {
      throw new UsageError(`Nobody lists a time under “${text}”.`);
    }
    const rule = meetingRule(columns);
    return { ...rule, lists: meetLists ?? rule.lists, slots: meetSlots ?? rule.slots };
  });
}

function verdict(
  roster: Roster,
  columns: readonly Column[],
  text: string,
): { typed: string; student: StudentKey | null } {
  const parts = /^(.+)=(.*)$/s.exec(text);
  if (!parts)
    throw new UsageError(
      `--confirm takes a typed name and a student, as in Sam=0042, not “${text}”.`,
    );
  const [typed, meant] = [parts[1].trim(), parts[2].trim()];
  const isOpen = (column: Column): boolean =>
    mentionsIn(roster, column).some((one) => one.typed === typed && one.certainty !== 'exact');
  if (!columns.some(isOpen)) {
    throw new UsageError(`“${typed}” is not a doubtful name in a --requests or --not-with column.`);
  }
  return { typed, student: meant ? keyOf(roster, meant) : null };
}

function namingRules(
  roster: Roster,
  { requests = [], notWith = [], confirm = [] }: SetupFlags,
): RuleBody[] {
  const columns = [...requests, ...notWith].map((header) => lookUpColumn(roster, header));
  const confirmed = confirm.map((text) => verdict(roster, columns, text));
  return columns.map(({ header }, at) => ({
    kind: at < requests.length ? 'requests' : 'not-with',
    column: header,
    confirmed,
  }));
}

export function rulesFrom(roster: Roster, flags: SetupFlags): RuleBody[] {
  const { apart = [], together = [], pin = [], neverAlone = [], eachTeam = [] } = flags;
  return [
    ...apart.map((text) => studentsRule(roster, 'apart', text)),
    ...together.map((text) => studentsRule(roster, 'together', text)),
    ...pin.map((text) => pinRule(roster, text)),
    ...neverAlone.map((text) => valuesRule(roster, 'never-alone', text)),
    ...eachTeam.map((text) => valuesRule(roster, 'each-team', text)),
    ...newTeammatesRules(roster, flags.newTeammates),
    ...meetRules(roster, flags),
    ...namingRules(roster, flags),
  ];
}
