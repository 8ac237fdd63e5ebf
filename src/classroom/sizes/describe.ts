import type { SizeRange } from '../classroom.ts';
import { groupBy } from '../lists.ts';
import { counted } from '../wording.ts';
import type { SizePlan } from './plan.ts';
import { narrowed } from './slots.ts';
import { rangeText } from './team-count.ts';

/** The sizes that can really occur, given how many students there are. */
function outcome(ranges: readonly SizeRange[], students: number): SizeRange[] {
  const tight = narrowed(ranges, students);
  const [{ min, max }] = tight;
  if (max - min !== 1 || tight.some((range) => range.min !== min || range.max !== max))
    return tight;
  const larger = students - min * tight.length;
  return tight.map((_, team) => (team < larger ? { min: max, max } : { min, max: min }));
}

function outcomesByCohort({ cohorts, open }: SizePlan): SizeRange[][] {
  const teamsOf = groupBy(open, ({ cohort }) => cohort);
  return cohorts.map(({ students }, cohort) =>
    outcome(teamsOf.get(cohort)?.map(({ size }) => size) ?? [], students.length),
  );
}

function phrase(sizes: readonly SizeRange[]): string {
  return [...groupBy(sizes, rangeText)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([size, { length }], at) => `${at === 0 ? counted(length, 'team') : length} of ${size}`)
    .join(', ');
}

/** "6 teams of 4, 1 of 3". */
export function describePlan(plan: SizePlan): string {
  const locked = plan.locked.length > 0 ? `, and ${plan.locked.length} locked` : '';
  return phrase(outcomesByCohort(plan).flat()) + locked;
}

/** The same for each cohort, in order. */
export function describeCohorts(plan: SizePlan): string[] {
  return outcomesByCohort(plan).map(phrase);
}

/** Every team's size, the locked ones' too, in the order of the teams. */
export function sizesOf(plan: SizePlan): SizeRange[] {
  const waiting = outcomesByCohort(plan).map((sizes) => sizes.reverse());
  const locked = plan.locked.map(({ members: { length } }) => ({ min: length, max: length }));
  const sizes: SizeRange[] = [];
  for (const { position, cohort, size } of plan.open) {
    sizes.push(...locked.splice(0, position - sizes.length), waiting[cohort].pop() ?? size);
  }
  return [...sizes, ...locked];
}
