import { sumOf } from '../../../classroom/lists.ts';
import { counted } from '../../../classroom/wording.ts';
import { bundleClause, ruleIdsOf, type Bundle } from '../bundles.ts';
import type { Premises } from '../premises.ts';
import { rulesOf, type Unavoidable } from '../situation.ts';
import { roomFor } from './together.ts';

/** Comparing each student who has a value with each other one is kept to this many. */
const MOST_COMPARED = 300;

function markedIn({ students }: Pick<Bundle, 'students'>, marks: Uint8Array): number[] {
  return students.filter((student) => marks[student]);
}

/** One student with a value has no partner, and an odd number cannot be split into pairs. */
export function* nobodyToPairWith(premises: Premises): Iterable<Unavoidable> {
  const { open, rifts, names } = premises;
  for (const { rule, marks, label } of rulesOf(premises, 'never-alone')) {
    for (const section of open) {
      const { where, largest } = section;
      const marked = markedIn(section, marks);
      const ruleIds = [rule.id];
      if (marked.length === 1) {
        const message = `Only one student${where} has “${label}”, so they will be alone.`;
        yield { message, ruleIds };
      } else if (largest <= 2 && marked.length % 2 === 1) {
        const message = `${marked.length} students${where} have “${label}”, so in teams of two one will be alone.`;
        yield { message, ruleIds };
      } else if (marked.length <= MOST_COMPARED) {
        const cutOff = (student: number): boolean =>
          marked.every((other) => other === student || rifts.between(student, other));
        const student = marked.find(cutOff);
        if (student === undefined) continue;
        yield {
          message: `${names([student])} must be apart from everyone else${where} with “${label}”, so will be alone.`,
          ruleIds: [rule.id, ...rifts.of(student).map(({ ruleId }) => ruleId)],
        };
      }
    }
  }
}

/** Students with a value are pinned to more teams than can each be given a second one. */
export function* pinnedAlone(premises: Premises): Iterable<Unavoidable> {
  for (const { rule, marks, label } of rulesOf(premises, 'never-alone')) {
    for (const [at, { where }] of premises.open.entries()) {
      const own = premises.bundles.inSection[at].filter((one) => markedIn(one, marks).length > 0);
      const lone = own.filter((one) => one.pins.length > 0 && markedIn(one, marks).length === 1);
      const free = own.filter(({ pins }) => pins.length === 0).length;
      if (own.length < 2 || lone.length <= free) continue;
      const who = premises.names(lone.flatMap((bundle) => markedIn(bundle, marks)));
      const message = `Pins fix the team of ${who}, and too few others${where} with “${label}” are free to join, so someone will be alone.`;
      yield { message, ruleIds: [rule.id, ...ruleIdsOf(own)] };
    }
  }
}

/** "5 leaders cannot cover 7 teams", perhaps because some of them must be together. */
export function* tooFewToCover(premises: Premises): Iterable<Unavoidable> {
  for (const { rule, marks, label } of rulesOf(premises, 'each-team')) {
    for (const [at, section] of premises.open.entries()) {
      const count = markedIn(section, marks).length;
      const holders = premises.bundles.inSection[at].filter(
        (one) => markedIn(one, marks).length > 0,
      );
      if (holders.length >= section.teams.length) continue;
      const who = `${counted(count, 'student')} with “${label}”`;
      const short = `${who} cannot cover ${section.teams.length} teams${section.where}`;
      if (count === 0) {
        yield { message: `Nobody${section.where} has “${label}”.`, ruleIds: [rule.id] };
      } else if (count < section.teams.length) {
        yield { message: `${short}.`, ruleIds: [rule.id] };
      } else {
        const message = `${short}, because some of them must be together.`;
        yield { message, ruleIds: [rule.id, ...ruleIdsOf(holders)] };
      }
    }
  }
}

/** Where every team needs one and none may be alone, every team needs two. */
export function* tooFewToCoverInPairs(premises: Premises): Iterable<Unavoidable> {
  for (const each of rulesOf(premises, 'each-team')) {
    for (const { rule, marks, label } of rulesOf(premises, 'never-alone')) {
      for (const { students, teams, where } of premises.open) {
        if (students.some((student) => each.marks[student] > marks[student])) continue;
        const count = sumOf(students, (student) => marks[student]);
        if (count < teams.length || count >= 2 * teams.length) continue;
        const need = `${2 * teams.length} students with “${label}”`;
        const message = `To have one in each of ${teams.length} teams${where} and none alone takes ${need}, but there are ${count}.`;
        yield { message, ruleIds: [each.rule.id, rule.id] };
      }
    }
  }
}

/** Students who must be together fill a team, which then lacks someone that it needs. */
export function* fullBundles(premises: Premises): Iterable<Unavoidable> {
  const rules = [...rulesOf(premises, 'never-alone'), ...rulesOf(premises, 'each-team')];
  for (const [at, section] of premises.open.entries()) {
    for (const bundle of premises.bundles.inSection[at]) {
      if (bundle.ruleIds.length === 0 || bundle.students.length !== roomFor(bundle, section))
        continue;
      for (const { kind, rule, marks, label } of rules) {
        const alone = kind === 'never-alone';
        if (markedIn(bundle, marks).length !== (alone ? 1 : 0)) continue;
        const fault = `${alone ? 'only one' : 'nobody'} there has “${label}”`;
        const message = `${bundleClause(premises, bundle)}, which fills the team, and ${fault}.`;
        yield { message, ruleIds: [rule.id, ...bundle.ruleIds] };
      }
    }
  }
}
