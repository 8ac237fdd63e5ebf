import type { Classroom, Round } from '../../classroom/classroom.ts';
import { seatedTeams } from '../../export/seating.ts';
import { publicNames } from './public-names.ts';

/** All that the presenter view and the print layout are given, so they can show nothing else. */
export interface NameCard {
  readonly id: string;
  readonly title: string;
  readonly names: readonly string[];
}

const MOST_ON_CARD = 20;
const MOST_ON_SLIDE = { cards: 24, names: 100 };

/** A card for each team that has members. A long team runs on to further cards. */
export function nameCards(classroom: Classroom, round: Round): NameCard[] {
  const names = publicNames(classroom.roster);
  return seatedTeams({ classroom, round, settings: {} }).flatMap(({ team, seats }) => {
    const parts = Math.ceil(seats.length / MOST_ON_CARD);
    const each = Math.ceil(seats.length / parts);
    return Array.from({ length: parts }, (_, part) => ({
      id: `${team.id} ${part}`,
      title: part === 0 ? team.name : `${team.name}, continued`,
      names: seats.slice(part * each, (part + 1) * each).map(({ row }) => names[row]),
    }));
  });
}

/** Shares the cards evenly among as few slides as can be read from the back of a room. */
export function slidesOf(cards: readonly NameCard[]): NameCard[][] {
  const longest = cards.reduce((most, { names }) => Math.max(most, names.length), 1);
  const room = Math.min(MOST_ON_SLIDE.cards, Math.floor(MOST_ON_SLIDE.names / longest));
  const count = Math.max(1, Math.ceil(cards.length / room));
  const each = Math.ceil(cards.length / count);
  return Array.from({ length: count }, (_, at) => cards.slice(at * each, (at + 1) * each));
}

export function titleOf({ name, rounds }: Classroom, round: Round): string {
  return rounds.length > 1 ? `${name} · ${round.name}` : name;
}
