import { pairValue } from './pair-values.ts';
import { groupValue, UNASSIGNED, type Problem, type Score } from './problem.ts';
import { breachCounter } from './terms/index.ts';

/** Each group's elements, in rising order. Unassigned elements are in none. */
export function membersByGroup(groups: Int32Array, groupCount: number): number[][] {
  const members = Array.from({ length: groupCount }, (): number[] => []);
  groups.forEach((group, element) => {
    if (group !== UNASSIGNED) members[group].push(element);
  });
  return members;
}

/** One group's share of the score. `groups` must agree with `members`. */
export function scoreGroup(
  problem: Problem,
  groups: Int32Array,
  members: readonly number[],
): Score {
  let pairSum = 0;
  for (let first = 0; first < members.length; first++) {
    for (let second = 0; second < first; second++) {
      pairSum += pairValue(problem.pairs, problem.count, members[first], members[second]);
    }
  }
  const view = { members: Int32Array.from(members), groupOf: groups, from: 0, to: members.length };
  return {
    objective: groupValue(problem, members.length, pairSum),
    broken: breachCounter(problem.terms ?? [])(view),
  };
}

/** The definition of the score, from scratch. Every incremental price is tested against it. */
export function score(problem: Problem, groups: Int32Array): Score {
  let objective = 0;
  let broken = 0;
  for (const members of membersByGroup(groups, problem.minSizes.length)) {
    const share = scoreGroup(problem, groups, members);
    objective += share.objective;
    broken += share.broken;
  }
  return { objective, broken };
}

/** What makes `groups` illegal (a stray element, a size, a pin or a zone), or null. */
export function findFault(problem: Problem, groups: Int32Array): string | null {
  const { count, minSizes, maxSizes, pins, zones } = problem;
  if (groups.length !== count) return `${groups.length} elements are listed, not ${count}`;
  const sizes = new Int32Array(minSizes.length);
  for (const [element, group] of groups.entries()) {
    if (group < 0 || group >= sizes.length) return `element ${element} is in no group`;
    if (pins && pins[element] !== UNASSIGNED && pins[element] !== group) {
      return `element ${element} has left its pin`;
    }
    if (zones && zones.ofElement[element] !== zones.ofGroup[group]) {
      return `element ${element} has left its zone`;
    }
    sizes[group]++;
  }
  const wrong = sizes.findIndex((size, group) => size < minSizes[group] || size > maxSizes[group]);
  if (wrong < 0) return null;
  return `group ${wrong} has ${sizes[wrong]} elements, outside ${minSizes[wrong]}-${maxSizes[wrong]}`;
}
