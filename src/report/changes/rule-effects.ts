import { createCache } from '../../classroom/cache.ts';
import type { Classroom, Round, SizeRange } from '../../classroom/classroom.ts';
import { shortName } from '../../classroom/column-names.ts';
import { valuesLabel } from '../../classroom/rules/marked.ts';
import { namesOf, positionsOf, presence } from '../../classroom/students.ts';
import { unmetInTeams, type UnmetRule } from '../../classroom/unmet.ts';
import type { Roster } from '../../roster/roster.ts';
import type { Shift } from './shift.ts';

/** Sentences that stand alone, such as "Splits Ada and Bo, who should be together". */
export interface RuleEffects {
  readonly breaks: readonly string[];
  readonly mends: readonly string[];
}

interface Subjects {
  readonly all: string;
  readonly first: string;
  readonly team: string;
  /** The value or the column that the rule is about. */
  readonly topic: string;
}

interface Wording {
  /** What stays the same while one breach lasts: its team, its students, or some of them. */
  readonly sameBy: 'team' | 'students' | 'subset';
  readonly words: (subjects: Subjects) => readonly [breaking: string, mending: string];
}

const APART: Wording = {
  sameBy: 'subset',
  words: ({ all }) => [`Joins ${all}, who should be apart`, `Keeps ${all} apart`],
};

const WORDINGS: Record<UnmetRule['rule']['kind'], Wording> = {
  apart: APART,
  'not-with': APART,
  together: {
    sameBy: 'students',
    words: ({ all }) => [`Splits ${all}, who should be together`, `Brings ${all} together`],
  },
  pin: {
    sameBy: 'students',
    words: ({ first }) => [
      `${first} is pinned to another team`,
      `Puts ${first} where they are pinned`,
    ],
  },
  'never-alone': {
    sameBy: 'students',
    words: ({ first, topic }) => [
      `Leaves ${first} the only one with “${topic}”`,
      `${first} is no longer the only one with “${topic}”`,
    ],
  },
  'each-team': {
    sameBy: 'team',
    words: ({ team, topic }) => [
      `Leaves ${team} without “${topic}”`,
      `Gives ${team} someone with “${topic}”`,
    ],
  },
  'new-teammates': {
    sameBy: 'subset',
    words: ({ all }) => [
      `Joins ${all}, who were teammates before`,
      `Parts earlier teammates ${all}`,
    ],
  },
  meet: {
    sameBy: 'team',
    words: ({ team }) => [`Leaves ${team} short of meeting times`, `Gives ${team} time to meet`],
  },
  requests: {
    sameBy: 'students',
    words: ({ first }) => [
      `Leaves ${first} with nobody they asked for`,
      `Gives ${first} someone they asked for`,
    ],
  },
  within: {
    sameBy: 'subset',
    words: ({ team, topic }) => [
      `${team} would not keep within “${topic}”`,
      `Keeps ${team} within “${topic}”`,
    ],
  },
};

/** Whether `other` is the same breach, or a larger one that holds it. */
function covers(other: UnmetRule, breach: UnmetRule): boolean {
  if (other.rule.id !== breach.rule.id) return false;
  const { sameBy } = WORDINGS[breach.rule.kind];
  if (sameBy === 'team') return other.teamIds[0] === breach.teamIds[0];
  if (sameBy === 'students') return other.students.join('\n') === breach.students.join('\n');
  return breach.students.every((student) => other.students.includes(student));
}

function topicOf(roster: Roster, { rule }: UnmetRule): string {
  if ('values' in rule) return valuesLabel(roster, rule);
  return 'column' in rule ? shortName(roster, rule.column) : '';
}

const returnCache = createCache<Round>();

/** An absent student who is brought into a team is present again. */
function withJoiners(roster: Roster, round: Round, shifts: readonly Shift[]): Round {
  const present = presence(roster, round);
  const returning = shifts.find(({ joiner }) => joiner >= 0 && !present[joiner]);
  if (!returning) return round;
  const { key } = roster.students[returning.joiner];
  return returnCache(round, [key], () => ({
    ...round,
    absent: round.absent.filter((other) => other !== key),
  }));
}

function breachEffects(classroom: Classroom, round: Round, shifts: readonly Shift[]): RuleEffects {
  const { roster } = classroom;
  const unmet = (state: Round, when: 'before' | 'after'): UnmetRule[] => {
    const lineups = shifts.map((shift) => ({
      position: shift.position,
      members: shift[when].map((student) => roster.students[student].key),
    }));
    return unmetInTeams(classroom, state, lineups);
  };
  const wordsFor = (breach: UnmetRule): ReturnType<Wording['words']> => {
    const students = positionsOf(roster, breach.students);
    const teams = shifts.map(({ position }) => round.teams[position]);
    return WORDINGS[breach.rule.kind].words({
      all: namesOf(
        roster,
        students.toSorted((a, b) => a - b),
      ),
      first: namesOf(roster, students.slice(0, 1)),
      team: teams.find(({ id }) => id === breach.teamIds[0])?.name ?? '',
      topic: topicOf(roster, breach),
    });
  };
  const only = (these: UnmetRule[], others: UnmetRule[], side: 0 | 1): string[] => {
    const own = these.filter((breach) => !others.some((other) => covers(other, breach)));
    return [...new Set(own.map((breach) => wordsFor(breach)[side]))];
  };
  const before = unmet(round, 'before');
  const after = unmet(withJoiners(roster, round, shifts), 'after');
  return { breaks: only(after, before, 0), mends: only(before, after, 1) };
}

function excess(size: number, { min, max }: SizeRange): number {
  return Math.max(0, size - max, min - size);
}

/** The rules, sizes and locks that a change would break or mend. */
export function ruleEffects(
  classroom: Classroom,
  round: Round,
  shifts: readonly Shift[],
): RuleEffects {
  const breaks: string[] = [];
  const mends: string[] = [];
  // The receiving team comes first: what happens to the other is the same wherever a student goes.
  for (const { position, before, after } of shifts.toReversed()) {
    const { name, size, locked } = round.teams[position];
    const [was, would] = [excess(before.length, size), excess(after.length, size)];
    const fault = after.length > size.max ? 'many' : 'few';
    if (locked) breaks.push(`${name} is locked`);
    if (would > was) breaks.push(`${name}: too ${fault} (${after.length})`);
    if (would < was) mends.push(`Brings ${name} ${would === 0 ? 'to' : 'nearer'} its planned size`);
  }
  if (round.rules.length === 0 && round.within === null) return { breaks, mends };
  const rules = breachEffects(classroom, round, shifts);
  return { breaks: [...rules.breaks, ...breaks], mends: [...rules.mends, ...mends] };
}
