import type { Classroom, Round } from '../../classroom/classroom.ts';
import { columnNamed } from '../../classroom/columns.ts';
import { GOALS, weighted } from '../../classroom/goals/index.ts';
import { groupBy } from '../../classroom/lists.ts';
import type { Mention } from '../../classroom/names/mentions.ts';
import { describeRule, resolveRules } from '../../classroom/rules/index.ts';
import { namesOf, presence } from '../../classroom/students.ts';
import { listed } from '../../classroom/wording.ts';
import { shellWord } from '../../report/shell-word.ts';
import type { Roster } from '../../roster/roster.ts';

function goalNotices(roster: Roster, round: Round): string[] {
  const present = presence(roster, round);
  const goals = weighted(round.goals);
  const idle = goals.filter((goal) => {
    const column = columnNamed(roster, goal.column);
    return !column || GOALS[goal.kind].features(column, present, 1).length === 0;
  });
  const active = goals.filter((goal) => !idle.includes(goal));
  const byKind = Array.from(
    groupBy(active, ({ kind }) => kind),
    ([kind, same]) => {
      const columns = same.map(({ column, weight }) =>
        weight === 1 ? column : `${column} (×${weight})`,
      );
      return `${GOALS[kind].label}: ${listed(columns)}`;
    },
  );
  return [
    ...idle.map(({ column }) => `“${column}” does not vary, so its goal adds nothing.`),
    ...(byKind.length > 0 ? byKind : ['No column counts, so the teams are random.']),
  ];
}

function mentionNotice(roster: Roster, { by, typed, certainty, candidates }: Mention): string[] {
  const wrote = `${namesOf(roster, [by])} named “${typed}”`;
  if (certainty === 'likely') return [`${wrote}, taken as ${namesOf(roster, [candidates[0]])}.`];
  if (certainty === 'unknown') return [`${wrote}, who is not in the class.`];
  if (certainty !== 'doubtful') return [];
  const guess = namesOf(roster, candidates, 'or');
  const flag = `--confirm ${shellWord(`${typed}=STUDENT`)}`;
  return [`${wrote}, which may be ${guess}. It counts only with ${flag}.`];
}

/** How the goals and rules were understood, wherever that involved a choice or a guess. */
export function setupNotices(classroom: Classroom, round: Round): string[] {
  const { roster } = classroom;
  const guesses = resolveRules(classroom, round).flatMap((resolved) => {
    if (resolved.kind === 'meet') return describeRule(classroom, round, resolved.rule);
    return 'mentions' in resolved
      ? resolved.mentions.flatMap((one) => mentionNotice(roster, one))
      : [];
  });
  return [...goalNotices(roster, round), ...guesses];
}
