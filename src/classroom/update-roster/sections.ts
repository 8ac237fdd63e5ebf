import type { Roster, StudentKey } from '../../roster/roster.ts';
import type { Round } from '../classroom.ts';
import { coded, columnNamed } from '../columns.ts';
import { groupBy } from '../lists.ts';
import { studentIndex } from '../students.ts';
import type { Standing } from './layout.ts';

/** A round as it stands on one roster. */
interface RoundOn {
  readonly roster: Roster;
  readonly round: Round;
}

/** Teams that can trade students, and those who need a place in them. */
export interface Section {
  readonly teams: Standing[];
  readonly waiting: StudentKey[];
}

/** A student's value under "keep within". Without that, everyone is in one section. */
function sectionReader({ roster, round }: RoundOn): (key: StudentKey) => string {
  const column = columnNamed(roster, round.within);
  if (!column) return () => '';
  const { codes, labels } = coded(column);
  const index = studentIndex(roster);
  return (key) => labels[codes[index.get(key) ?? -1]] ?? '';
}

function commonest(keys: readonly StudentKey[], sectionOf: (key: StudentKey) => string): string {
  return [...groupBy(keys, sectionOf)].sort(([, a], [, b]) => b.length - a.length)[0][0];
}

/** Locked teams, and those that the teacher had left empty, are in no section and stay as they are. */
export function sectionsOf(
  before: RoundOn,
  now: RoundOn,
  joiners: readonly StudentKey[],
  pinned: ReadonlySet<StudentKey>,
): Section[] {
  const [was, is] = [sectionReader(before), sectionReader(now)];
  const sections = new Map<string, Section>();
  const named = (label: string): Section => {
    const section = sections.get(label) ?? { teams: [], waiting: [] };
    sections.set(label, section);
    return section;
  };
  now.round.teams.forEach(({ members, size, locked }, position) => {
    const earlier = before.round.teams[position].members;
    if (locked || earlier.length === 0) return;
    const label = members.length > 0 ? commonest(members, is) : commonest(earlier, was);
    const strays = members.filter((k) => is(k) !== label && is(k) !== was(k) && !pinned.has(k));
    for (const key of strays) named(is(key)).waiting.push(key);
    named(label).teams.push({
      position,
      size,
      members: members.length - strays.length,
      tolerated: earlier.length < size.min || earlier.length > size.max ? earlier.length : null,
      pinned: members.some((key) => pinned.has(key)),
    });
  });
  for (const key of joiners) named(is(key)).waiting.push(key);
  return [...sections.values()];
}
