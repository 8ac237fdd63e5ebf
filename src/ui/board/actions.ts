import type { Round, Team } from '../../classroom/classroom.ts';
import * as edits from '../../classroom/team-edits.ts';
import { counted } from '../../classroom/wording.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { editRound, getClassroom, getRound } from '../../store/document.ts';
import { announce, toast } from '../../store/messages.ts';
import { stopSearch } from '../../store/search.ts';
import { useBoard, type Target } from './board-state.ts';
import { hintFor, hintText } from './hints.ts';
import { nameOf, whereIs } from './words.ts';

// Dragging, the keyboard and the menus all end here: one undo step and one announcement each.

export function applied(round: Round, student: StudentKey, target: Target): Round {
  return target.kind === 'student'
    ? edits.swapStudents(round, student, target.id)
    : edits.moveStudent(round, student, target);
}

/** Moves or swaps a student. With `follow`, the focus goes with them. */
export function send(student: StudentKey, target: Target, follow = true): void {
  stopSearch();
  const before = getRound();
  const hint = hintFor(getClassroom(), before, student, target);
  const moved = target.kind === 'student' ? [student, target.id] : [student];
  const label = `${moved.length > 1 ? 'Swap' : 'Move'} ${moved.map(nameOf).join(' and ')}`;
  editRound(label, (round) => applied(round, student, target));
  const after = getRound();
  if (follow) useBoard.setState({ wanted: { id: student, focus: true } });
  if (after === before) {
    announce(`${nameOf(student)} was not moved.`);
    return;
  }
  useBoard.setState({ moved });
  const news = moved.map((one) => `${nameOf(one)} is now ${whereIs(after, one)}.`);
  announce([...news, hint ? hintText(hint) : ''].join(' ').trim());
}

export function pickUp(student: StudentKey, by: 'pointer' | 'keyboard'): void {
  stopSearch();
  useBoard.setState({ held: { student, by }, over: null, menu: null, moved: [] });
  if (by === 'pointer') return;
  announce(
    `${nameOf(student)} picked up. Use the arrow keys, then Space to put down or Escape to cancel.`,
  );
}

/** Lets go of the held student: onto a target, or with null back where they were. */
export function putDown(target: Target | null): void {
  const { held } = useBoard.getState();
  if (!held) return;
  useBoard.setState({ held: null, over: null });
  if (target) send(held.student, target, held.by === 'keyboard');
  else announce(`${nameOf(held.student)} was not moved.`);
}

export function openMenu(student: StudentKey, anchor: HTMLElement): void {
  stopSearch();
  useBoard.setState(({ menu }) => ({ menu: menu?.anchor === anchor ? null : { student, anchor } }));
}

export function pin(student: StudentKey, pinned: boolean): void {
  const name = nameOf(student);
  editRound(`${pinned ? 'Pin' : 'Unpin'} ${name}`, (round) =>
    edits.setPinned(round, student, pinned),
  );
  announce(
    pinned ? `${name} is pinned ${whereIs(getRound(), student)}.` : `${name} is no longer pinned.`,
  );
}

export function lock({ id, name, locked }: Team): void {
  editRound(`${locked ? 'Unlock' : 'Lock'} ${name}`, (round) =>
    edits.setLocked(round, id, !locked),
  );
  announce(
    locked ? `${name} is unlocked.` : `${name} is locked, and stays as it is when you form teams.`,
  );
}

export function rename({ id, name }: Team, newName: string): void {
  editRound(`Rename ${name}`, (round) => edits.renameTeam(round, id, newName));
}

export function addTeam(): void {
  editRound('Add a team', edits.addTeam);
  const { id, name } = getRound().teams[getRound().teams.length - 1];
  useBoard.setState({ wanted: { id, focus: false } });
  announce(`${name} added.`);
}

export function removeTeam({ id, name, members }: Team): void {
  const at = getRound().teams.findIndex((team) => team.id === id);
  editRound(`Remove ${name}`, (round, classroom) => edits.removeTeam(round, classroom, id));
  const neighbour = getRound().teams[Math.max(0, at - 1)];
  useBoard.setState({ wanted: { id: neighbour.id, focus: true } });
  const left = members.length > 0 ? `, leaving ${counted(members.length, 'student')} to place` : '';
  toast(`${name} was removed${left}.`);
}
