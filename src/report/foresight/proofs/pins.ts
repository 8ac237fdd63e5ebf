import { sumOf } from '../../../classroom/lists.ts';
import { counted } from '../../../classroom/wording.ts';
import { ruleIdsOf } from '../bundles.ts';
import type { Premises } from '../premises.ts';
import { rulesOf, type Unavoidable } from '../situation.ts';

/** A pin to a team that does not exist, is locked, or is formed from another section. */
export function* pinsOutOfReach(premises: Premises): Iterable<Unavoidable> {
  const { round, sectionOf, bundles, names } = premises;
  for (const { rule, student, team } of rulesOf(premises, 'pin')) {
    if (student < 0 || sectionOf[student] < 0) continue;
    if (bundles.of(student).pins.some(({ ruleId }) => ruleId === rule.id)) continue;
    const target = round.teams.at(team);
    const fault = target
      ? `${target.name}, which is ${target.locked ? 'locked' : 'for another section'}`
      : `team ${team + 1}, but there will be only ${counted(round.teams.length, 'team')}`;
    yield { message: `${names([student])} is pinned to ${fault}.`, ruleIds: [rule.id] };
  }
}

/** One student, or two who must be together, pinned to different teams. */
export function* rivalPins({ bundles, names }: Premises): Iterable<Unavoidable> {
  for (const { pins } of bundles.inSection.flat()) {
    const [first] = pins;
    const rival = pins.find(({ team }) => team !== first.team);
    if (!rival) continue;
    const teams = `${first.team.name} and ${rival.team.name}`;
    const message =
      first.student === rival.student
        ? `${names([first.student])} is pinned to both ${teams}.`
        : `${names([first.student, rival.student])} must be together, but are pinned to ${teams}.`;
    const { ruleIds } = bundles.chain(first.student, rival.student);
    yield { message, ruleIds: [first.ruleId, rival.ruleId, ...ruleIds] };
  }
}

/** Pins that each fit their team, but leave too few students for the other teams. */
export function* pinsThatStarve({ open, bundles }: Premises): Iterable<Unavoidable> {
  for (const [at, { students, teams, where }] of open.entries()) {
    const pinned = bundles.inSection[at].filter(
      ({ pins, students: own }) => pins.length > 0 && own.length <= pins[0].team.max,
    );
    const extra = sumOf(pinned, ({ pins, students: own }) =>
      Math.max(0, own.length - pins[0].team.min),
    );
    const needed = sumOf(teams, ({ min }) => min) + extra;
    if (needed <= students.length) continue;
    yield {
      message: `With these pins the teams${where} need ${needed} students, but there are ${students.length}.`,
      ruleIds: ruleIdsOf(pinned),
    };
  }
}
