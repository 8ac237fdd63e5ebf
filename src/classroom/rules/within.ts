import { tally } from '../../roster/tally.ts';
import { createCache } from '../cache.ts';
import { shortName } from '../column-names.ts';
import { coded, columnNamed } from '../columns.ts';
import { groupBy } from '../lists.ts';
import { namesOf } from '../students.ts';
import { listed } from '../wording.ts';
import type { Breach, TeamView } from './rule-kind.ts';

/** "Keep within" is part of a round's set-up, but it is unmet in the way that a rule is. */
export interface WithinRule {
  readonly id: 'within';
  readonly kind: 'within';
  readonly column: string;
}

const cache = createCache<ReadonlyMap<number, number>>();

export function judgeWithin({ roster, round, present, name, members }: TeamView): Breach[] {
  const column = columnNamed(roster, round.within);
  if (!column) return [];
  const topic = shortName(roster, column.header);
  const { codes, labels } = coded(column);
  const label = (code: number): string => (code < 0 ? 'blank' : labels[code]);

  if (members.length === 1) {
    const [student] = members;
    const headcounts = cache(codes, [present], () => tally(codes.filter((_, at) => present[at])));
    if (headcounts.get(codes[student]) !== 1) return [];
    const cause =
      codes[student] < 0
        ? `nobody else left “${topic}” blank`
        : `nobody else has “${labels[codes[student]]}” under “${topic}”`;
    return [
      { sentence: `${namesOf(roster, members)} is alone in ${name}: ${cause}.`, students: members },
    ];
  }

  const parts = [...groupBy(members, (student) => codes[student])];
  if (parts.length === 1) return [];
  const [, ...strays] = parts.sort(([, a], [, b]) => b.length - a.length);
  const spans = listed(
    parts.map(([code, students]) => `${label(code)} (${namesOf(roster, students)})`),
  );
  const sentence = `${name} should keep within “${topic}”, but spans ${spans}.`;
  return [{ sentence, students: strays.flatMap(([, students]) => students) }];
}
