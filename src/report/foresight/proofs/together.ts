import { sumOf } from '../../../classroom/lists.ts';
import { counted } from '../../../classroom/wording.ts';
import { bundleClause, openRequests, ruleIdsOf, type Bundle } from '../bundles.ts';
import type { Premises } from '../premises.ts';
import { rulesOf, type Section, type Unavoidable } from '../situation.ts';

export function* togetherAcrossSections(premises: Premises): Iterable<Unavoidable> {
  const { sectionOf, names } = premises;
  for (const { rule, students } of rulesOf(premises, 'together')) {
    const placed = students.filter((student) => sectionOf[student] >= 0);
    if (placed.every((student) => sectionOf[student] === sectionOf[placed[0]])) continue;
    const message = `${names(placed)} must be together, but are in different sections.`;
    yield { message, ruleIds: [rule.id] };
  }
}

/** Everyone a student asked for is in another section, in a locked team, or kept from them. */
export function* requestsOutOfReach(premises: Premises): Iterable<Unavoidable> {
  const { present, sectionOf, rifts, names, round } = premises;
  const elsewhere = [
    ...(round.within === null ? [] : ['in another section']),
    ...(round.teams.some(({ locked }) => locked) ? ['in a locked team'] : []),
  ];
  for (const { rule, named } of rulesOf(premises, 'requests')) {
    for (const [student, all] of named.entries()) {
      const wanted = all.filter((other) => present[other]);
      if (sectionOf[student] < 0 || wanted.length === 0) continue;
      const { possible, barredBy } = openRequests(premises, rifts, student, wanted);
      if (possible.length > 0) continue;
      const causes = [
        ...(barredBy.length < wanted.length ? elsewhere : []),
        ...(barredBy.length > 0 ? ['kept apart from them by another rule'] : []),
      ];
      const asked = `${names([student])} asked for ${names(wanted, 'or')}`;
      const message = `${asked}, who ${wanted.length > 1 ? 'are' : 'is'} ${causes.join(' or ')}.`;
      yield { message, ruleIds: [rule.id, ...barredBy] };
    }
  }
}

/** The most students that a bundle's team can hold. */
export function roomFor({ pins }: Bundle, section: Section): number {
  return pins.at(0)?.team.max ?? section.largest;
}

export function* bundlesTooLarge(premises: Premises): Iterable<Unavoidable> {
  for (const [at, section] of premises.open.entries()) {
    for (const bundle of premises.bundles.inSection[at]) {
      const room = roomFor(bundle, section);
      if (bundle.students.length <= room) continue;
      const team = bundle.pins.at(0)?.team.name ?? `a team${section.where}`;
      const message = `${bundleClause(premises, bundle)}, but ${team} holds at most ${room}.`;
      yield { message, ruleIds: bundle.ruleIds };
    }
  }
}

/** More bundles of some size than the teams have room for, such as three pairs in two threes. */
export function* bundlesTooMany({ open, bundles }: Premises): Iterable<Unavoidable> {
  for (const [at, { teams, largest, where }] of open.entries()) {
    const tied = bundles.inSection[at].filter(
      ({ students: { length } }) => length > 1 && length <= largest,
    );
    for (const size of new Set(tied.map(({ students }) => students.length))) {
      const large = tied.filter(({ students }) => students.length >= size);
      const room = sumOf(teams, ({ max }) => Math.floor(max / size));
      if (large.length <= room) continue;
      const orMore = large.some(({ students }) => students.length > size) ? ' or more' : '';
      const groups = `${counted(large.length, 'group')} of ${size}${orMore}${where}`;
      const message = `${groups} must each stay together, but the teams have room for only ${room}.`;
      yield { message, ruleIds: ruleIdsOf(large) };
      break;
    }
  }
}

/** "Ada and Cy must be together through Bo, and also apart." */
export function* togetherAndApart({ rifts, bundles, names }: Premises): Iterable<Unavoidable> {
  for (const { students, ruleId, earlier } of rifts.all) {
    const firstIn = new Map<Bundle, number>();
    for (const student of students) {
      const other = firstIn.get(bundles.of(student));
      if (other === undefined) {
        firstIn.set(bundles.of(student), student);
        continue;
      }
      const { through, ruleIds } = bundles.chain(other, student);
      const how = through.length > 0 ? ` through ${names(through)}` : '';
      const fault = earlier === undefined ? 'and also apart' : `but were teammates in ${earlier}`;
      const pair = names([Math.min(other, student), Math.max(other, student)]);
      yield { message: `${pair} must be together${how}, ${fault}.`, ruleIds: [ruleId, ...ruleIds] };
      break;
    }
  }
}
