import type { Round, Team } from './classroom.ts';
import type { SizePlan } from './sizes/plan.ts';

/** Hands out `prefix` and a number: the one asked for, or else the next that is not taken. */
function numberer(prefix: string, taken: readonly string[]): (from: number) => string {
  const used = new Set(taken);
  let last = 0;
  return (from) => {
    last = Math.max(last + 1, from);
    while (used.has(`${prefix}${last}`)) last++;
    return `${prefix}${last}`;
  };
}

/** The planned teams, which take the ids and names of those now in their positions. */
export function emptyTeams({ teams: existing }: Round, { open }: SizePlan): Team[] {
  const nextId = numberer(
    'team-',
    existing.map(({ id }) => id),
  );
  const nextName = numberer(
    'Team ',
    existing.map(({ name }) => name),
  );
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
