import type { Round, Team } from './classroom.ts';
import type { SizePlan } from './sizes/plan.ts';

/** Hands out `prefix` and a number: the one asked for, or else the next not taken in any case. */
function numberer(prefix: string, taken: readonly string[]): (from: number) => string {
  const used = new Set(taken.map((text) => text.toLowerCase()));
  let last = 0;
  return (from) => {
    last = Math.max(last + 1, from);
    while (used.has(`${prefix}${last}`.toLowerCase())) last++;
    return `${prefix}${last}`;
  };
}

/** Names new teams by their number. Platforms merge teams whose names differ only in case. */
export function teamNamer(teams: readonly Team[]): (number: number) => string {
  const names = teams.map(({ name }) => name);
  return numberer('Team ', names);
}

/** The planned teams, which take the ids and names of those now in their positions. */
export function emptyTeams({ teams: existing }: Round, { open }: SizePlan): Team[] {
  const ids = existing.map(({ id }) => id);
  const nextId = numberer('team-', ids);
  const nextName = teamNamer(existing);
  const teams = existing.map((team) => (team.locked ? team : null));
  for (const { position, size } of open) {
    const { id, name } = existing.at(position) ?? {
      id: nextId(position + 1),
      name: nextName(position + 1),
    };
    teams[position] = { id, name, members: [], size, locked: false };
  }
  return teams.filter((team) => team !== null);
}
