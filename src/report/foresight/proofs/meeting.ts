import { sharedTimes, shortfall, type FreeTimes } from '../../../classroom/rules/meet.ts';
import { bundleClause, type Bundle } from '../bundles.ts';
import type { Premises } from '../premises.ts';
import { rulesOf, type Section, type Unavoidable } from '../situation.ts';

/** Comparing each student with each classmate is kept to sections of this size. */
const LARGEST_COMPARED = 300;

function isFree({ words, bits }: FreeTimes, student: number, slot: number): boolean {
  return ((bits[student * words + (slot >>> 5)] >>> slot) & 1) === 1;
}

/** The times at which enough students are free to make a team. */
function usableSlots(times: FreeTimes, { students, smallest }: Section): number[] {
  return [...times.slots.keys()].filter((slot) => {
    let free = 0;
    return students.some((student) => isFree(times, student, slot) && ++free >= smallest);
  });
}

/** Whether a team could be filled around a bundle, judging each time and each classmate singly. */
function findsCompany(times: FreeTimes, own: Bundle, section: Section, usable: number[]): boolean {
  const { students, smallest } = section;
  let [slots, company] = [0, 0];
  const suits = (slot: number): boolean => own.students.every((at) => isFree(times, at, slot));
  if (!usable.some((slot) => suits(slot) && ++slots >= times.needed)) return false;
  if (students.length > LARGEST_COMPARED) return true;
  const fits = (other: number): boolean =>
    sharedTimes(times, [...own.students, other]) >= times.needed;
  return students.some((other) => fits(other) && ++company >= smallest);
}

function fault(premises: Premises, bundle: Bundle, times: FreeTimes, section: Section): string {
  const { students } = bundle;
  const one = students.length === 1;
  const who = one ? premises.names(students) : `${bundleClause(premises, bundle)}, but`;
  const shared = sharedTimes(times, students);
  if (shared < times.needed) return `${who} ${one ? 'has' : 'share'} ${shortfall(shared, times)}.`;
  const wanted = times.needed === 1 ? 'a meeting time' : `${times.needed} meeting times`;
  return `${who} cannot share ${wanted} with enough others for a team of ${section.smallest}.`;
}

/** A student, or some who must be together, cannot share enough times with any team. */
export function* noTimeToMeet(premises: Premises): Iterable<Unavoidable> {
  for (const times of rulesOf(premises, 'meet')) {
    if (times.needed === 0) continue;
    for (const [at, section] of premises.open.entries()) {
      const usable = usableSlots(times, section);
      if (usable.length < times.needed) {
        const when = shortfall(usable.length, times);
        const message = `So few students${section.where} are free at once that a team can share ${when}.`;
        yield { message, ruleIds: [times.rule.id] };
        continue;
      }
      for (const bundle of premises.bundles.inSection[at]) {
        if (findsCompany(times, bundle, section, usable)) continue;
        const message = fault(premises, bundle, times, section);
        yield { message, ruleIds: [times.rule.id, ...bundle.ruleIds] };
      }
    }
  }
}
