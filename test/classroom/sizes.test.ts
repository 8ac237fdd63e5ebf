import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeCohorts, describePlan, sizesOf } from '../../src/classroom/sizes/describe.ts';
import { parseRanges } from '../../src/classroom/sizes/parse.ts';
import { planSizes } from '../../src/classroom/sizes/plan.ts';
import { shareRanges } from '../../src/classroom/sizes/share-ranges.ts';
import { columnOf, rosterOf, setUp, teamsOf } from '../support/setups.ts';

const size = (size) => ({ kind: 'size', size });
const count = (teams) => ({ kind: 'count', teams });
const range = (min, max, teams = null) => ({ kind: 'range', range: { min, max }, teams });
const each = (text) => ({ kind: 'each', ranges: parseRanges(text) });

/** `students` is a number, or a number for each section. */
function plan(students, sizes, settings = {}) {
  const sections = [students].flat().flatMap((length, at) => Array(length).fill('ABCD'[at]));
  const roster = rosterOf(sections.length, columnOf('Section', 'category', sections));
  const { classroom, round } = setUp(roster, { sizes, within: 'Section', ...settings });
  return planSizes(classroom, round);
}

describe('the outcome of a choice of sizes', () => {
  it.each([
    [27, size(4), '6 teams of 4, 1 of 3'],
    [25, size(4), '5 teams of 4, 1 of 5'],
    [5, size(2), '1 team of 3, 1 of 2'],
    [3, size(10), '1 team of 3'],
    [27, count(5), '3 teams of 5, 2 of 6'],
    [30, range(3, 7), '6 teams of 3–7'],
    [30, range(3, 7, 10), '10 teams of 3'],
    [11, each('4, 4, 3 - 6'), '2 teams of 4, 1 of 3'],
    [[9, 16], size(4), '5 teams of 4, 1 of 5'],
    [[6, 18], count(4), '4 teams of 6'],
    [[7, 7], each('4,4,3,3'), '2 teams of 4, 2 of 3'],
  ])('%j students, %j', (students, sizes, outcome) => {
    expect(describePlan(plan(students, sizes))).toBe(outcome);
  });

  it('is worked out for each section', () => {
    expect(describeCohorts(plan([8, 1, 3], size(4)))).toEqual([
      '2 teams of 4',
      '1 team of 1',
      '1 team of 3',
    ]);
  });

  it('leaves out absent students and locked teams, which keep their places', () => {
    const teams = teamsOf([], ['S0', 'S1', 'S2']).map((team, at) => ({
      ...team,
      locked: at === 1,
    }));
    const planned = plan(12, count(3), { teams, absent: ['S11'] });
    expect(describePlan(planned)).toBe('2 teams of 4, and 1 locked');
    expect(planned.open.map(({ position }) => position)).toEqual([0, 2]);
    expect(sizesOf(planned).map(({ max }) => max)).toEqual([4, 3, 4]);
  });

  it('never has a team of one, or sizes more than one apart, for a team size', () => {
    const property = fc.property(
      fc.integer({ min: 2, max: 200 }),
      fc.integer({ min: 2, max: 12 }),
      (n, wanted) => {
        const sizes = sizesOf(plan(n, size(wanted))).map(({ max }) => max);
        expect(sizes.reduce((a, b) => a + b)).toBe(n);
        expect(Math.min(...sizes)).toBeGreaterThan(1);
        expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThan(2);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('impossible sizes', () => {
  it.each([
    [27, size(1), 'A team needs at least 2 students, not 1.'],
    [1, size(4), 'There is only 1 student'],
    [5, count(6), '6 teams would need at least 6 students, but there are 5.'],
    [27, range(3, 4, 6), '6 teams of 3–4 would hold at most 24 students, but there are 27.'],
    [7, range(4, 5), 'there is room for 5 in 1 team, and 2 teams need 8.'],
    [9, range(5, 3), 'The smallest size, 5, is above the largest, 3.'],
    [9, each('4,4'), 'The 2 teams listed would hold at most 8 students, but there are 9.'],
    [[8, 2], range(3, 4), '2 students (B) cannot form teams of 3–4: one team needs at least 3.'],
    [[4, 4, 4], count(2), 'which need at least 3 teams.'],
    [[5, 3], each('4,4'), 'separate groups of 5, 3 students'],
  ])('%j students, %j', (students, sizes, message) => {
    expect(() => plan(students, sizes)).toThrow(message);
  });

  it.each(['', '4,x', '3-', '4.5', '-4'])('“%s” is no list of sizes', (text) => {
    expect(() => parseRanges(text)).toThrow(/size/);
  });
});

it('shares listed sizes among sections whenever trying every way can', () => {
  const ranges = fc.array(
    fc
      .tuple(fc.integer({ min: 1, max: 4 }), fc.nat(2))
      .map(([min, more]) => ({ min, max: min + more })),
    { minLength: 1, maxLength: 6 },
  );
  const headcounts = fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 1, maxLength: 3 });
  const property = fc.property(ranges, headcounts, (teams, sections) => {
    const fits = (sectionOf) =>
      sections.every((students, section) => {
        const own = teams.filter((_, team) => sectionOf[team] === section);
        const total = (end) => own.reduce((sum, team) => sum + team[end], 0);
        return total('min') <= students && students <= total('max');
      });
    const ways = teams.reduce(
      (sofar) => sofar.flatMap((way) => sections.map((_, at) => [...way, at])),
      [[]],
    );
    const found = shareRanges(teams, sections);
    expect(found !== null && fits(found)).toBe(ways.some(fits));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
