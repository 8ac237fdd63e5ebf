import { sumOf } from '../../../classroom/lists.ts';
import { counted } from '../../../classroom/wording.ts';
import { mostOf } from '../../numbers.ts';
import { ruleIdsOf, type Bundle } from '../bundles.ts';
import type { Premises } from '../premises.ts';
import { rulesOf, type Section, type Unavoidable } from '../situation.ts';

/** The search for a knot of several rules looks at pairs, so it is kept to sections of this size. */
const LARGEST_SEARCHED = 300;

function only({ teams, where }: Section): string {
  return `there are only ${teams.length} teams${where}`;
}

/** One rule keeps more students apart than there are teams. */
export function* riftsTooLarge({ rifts, open, sectionOf, names }: Premises): Iterable<Unavoidable> {
  const told = new Set<string>();
  const largestFirst = rifts.all.toSorted((a, b) => b.students.length - a.students.length);
  for (const { students, ruleId, earlier } of largestFirst) {
    const section = open[sectionOf[students[0]]];
    // Of a round's earlier teams, the largest speaks for all.
    const topic = [ruleId, earlier, section.where].join();
    if (students.length <= section.teams.length || told.has(topic)) continue;
    told.add(topic);
    const message =
      earlier === undefined
        ? `${names(students)} must all be apart, but ${only(section)}.`
        : `${students.length} students were teammates in ${earlier} and ${only(section)}, so some will meet again.`;
    yield { message, ruleIds: [ruleId] };
  }
}

/** A team is larger than the number of earlier teams that it could draw one student each from. */
export function* tooFewEarlierTeams(premises: Premises): Iterable<Unavoidable> {
  for (const { students, teams, where } of premises.open) {
    const size = mostOf(teams, ({ min }) => min);
    for (const { rule, earlier } of rulesOf(premises, 'new-teammates')) {
      for (const { source, codes } of earlier) {
        const origins = new Set(students.map((at) => (codes[at] < 0 ? -1 - at : codes[at]))).size;
        // An earlier team that outnumbers the teams is the plainer reason, and is given above.
        if (origins >= size || students.length > origins * teams.length) continue;
        const most = `at most ${counted(origins, 'student')}${where}`;
        const message = `A team of ${size} is needed, but after ${source} ${most} can all be new to each other.`;
        yield { message, ruleIds: [rule.id] };
      }
    }
  }
}

/** A student is kept from so many classmates that no team can be filled around them. */
export function* keptFromTooMany({ open, rifts, names }: Premises): Iterable<Unavoidable> {
  for (const { students, smallest, where } of open) {
    const spare = students.length - smallest;
    for (const student of students) {
      const own = rifts.of(student);
      // What one rule does by itself is said once, by the proofs above.
      if (own.length < 2 || sumOf(own, (rift) => rift.students.length - 1) <= spare) continue;
      if (own.some((rift) => rift.students.length > LARGEST_SEARCHED)) continue;
      const barred = new Set(own.flatMap((rift) => rift.students)).size - 1;
      if (barred <= spare) continue;
      const others = students.length - 1;
      const from = `${barred === others ? 'all' : `${barred} of the`} ${others} others${where}`;
      const message = `${names([student])} must be apart from ${from}, which leaves too few for a team of ${smallest}.`;
      yield { message, ruleIds: own.map(({ ruleId }) => ruleId) };
    }
  }
}

/** For each bundle, those it must be apart from, each with a rule that says so. */
type Rivals = ReadonlyMap<Bundle, ReadonlyMap<Bundle, string>>;

function rivalsAmong({ rifts, bundles }: Premises, own: readonly Bundle[]): Rivals {
  const rivals = new Map(own.map((bundle) => [bundle, new Map<Bundle, string>()]));
  for (const [bundle, found] of rivals) {
    for (const { students, ruleId } of bundle.students.flatMap(rifts.of)) {
      for (const student of students) found.set(bundles.of(student), ruleId);
    }
    found.delete(bundle);
  }
  return rivals;
}

/** Greedily, more than `teams` bundles that are all each other's rivals. */
function findKnot(rivals: Rivals, teams: number): Bundle[] | undefined {
  for (const [start, others] of rivals) {
    if (others.size < teams) continue;
    const knot = [start];
    for (const next of others.keys()) {
      if (knot.every((bundle) => rivals.get(bundle)?.has(next))) knot.push(next);
      if (knot.length > teams) return knot;
    }
  }
  return undefined;
}

/** Several rules between them keep more students apart than there are teams. */
export function* knots(premises: Premises): Iterable<Unavoidable> {
  const { open, bundles, rifts, names } = premises;
  for (const [at, section] of open.entries()) {
    const { students, teams } = section;
    const own = students.length > LARGEST_SEARCHED ? [] : students.flatMap(rifts.of);
    if (own.length === 0 || own.some((rift) => rift.students.length > teams.length)) continue;
    const rivals = rivalsAmong(premises, bundles.inSection[at]);
    const knot = findKnot(rivals, teams.length);
    if (!knot) continue;
    const parting = knot.flatMap((a) => knot.flatMap((b) => rivals.get(a)?.get(b) ?? []));
    const who = names(knot.map((bundle) => bundle.students[0]));
    const message = `The rules put ${who} all in different teams, but ${only(section)}.`;
    yield { message, ruleIds: [...parting, ...ruleIdsOf(knot)] };
  }
}
