import { create } from 'zustand';
import type { Classroom, Round } from '../classroom/classroom.ts';
import { activeRound, withRound } from '../classroom/document.ts';

/** The classroom on the other side of an undo step. Snapshots share all that did not change. */
interface Step {
  readonly label: string;
  readonly classroom: Classroom;
}

interface DocumentState {
  readonly classroom: Classroom | null;
  /** The nearest step comes last in both. */
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export interface EditOptions {
  /** False for a change that is no undo step, such as looking at another round. */
  readonly undoable?: boolean;
  /** Edits in quick succession with the same key make one step, as when typing in a field. */
  readonly merge?: string;
}

const MOST_STEPS = 200;
const MERGE_MILLISECONDS = 1500;

/** The open classroom: saved and undoable. Change it only through this module's functions. */
export const useDocument = create<DocumentState>(() => ({ classroom: null, past: [], future: [] }));

const settlers = new Set<() => void>();
let lastMerge: { readonly key: string; readonly at: number } | null = null;

/** Runs `settle` ahead of every change, so that work in progress lands first. */
export function beforeChange(settle: () => void): void {
  settlers.add(settle);
}

function settled(): DocumentState {
  for (const settle of settlers) settle();
  return useDocument.getState();
}

function mergesWithLast(key: string | undefined): boolean {
  const now = Date.now();
  const merges =
    lastMerge !== null && lastMerge.key === key && now - lastMerge.at < MERGE_MILLISECONDS;
  lastMerge = key === undefined ? null : { key, at: now };
  return merges;
}

function required(classroom: Classroom | null): Classroom {
  if (!classroom) throw new Error('No class is open.');
  return classroom;
}

export const getClassroom = (): Classroom => required(useDocument.getState().classroom);
export const getRound = (): Round => activeRound(getClassroom());

/** For views inside the workspace, where a class is always open. */
export const useClassroom = (): Classroom => required(useDocument((state) => state.classroom));
export const useRound = (): Round => activeRound(useClassroom());

/** Opens a class with a fresh history, or with null goes back to the welcome view. */
export function openClassroom(classroom: Classroom | null): void {
  settled();
  lastMerge = null;
  useDocument.setState({ classroom, past: [], future: [] });
}

/** `label` names the step after "Undo: ". A change that returns its argument makes no step. */
export function editClassroom(
  label: string,
  change: (classroom: Classroom) => Classroom,
  { undoable = true, merge }: EditOptions = {},
): void {
  const { classroom: before, past } = settled();
  if (!before) return;
  const classroom = change(before);
  if (classroom === before) return;
  const merges = mergesWithLast(merge);
  if (!undoable || merges) {
    useDocument.setState({ classroom });
    return;
  }
  const steps = [...past.slice(1 - MOST_STEPS), { label, classroom: before }];
  useDocument.setState({ classroom, past: steps, future: [] });
}

export function editRound(
  label: string,
  change: (round: Round, classroom: Classroom) => Round,
  options?: EditOptions,
): void {
  const inClassroom = (classroom: Classroom): Classroom =>
    withRound(classroom, change(activeRound(classroom), classroom));
  editClassroom(label, inClassroom, options);
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): string | null {
  const state = settled();
  const step = state[from].at(-1);
  if (!step || !state.classroom) return null;
  lastMerge = null;
  useDocument.setState({
    classroom: step.classroom,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, classroom: state.classroom }],
  });
  return step.label;
}

/** Both return the step's label, or null when there is no step to take. */
export const undo = (): string | null => travel('past', 'future');
export const redo = (): string | null => travel('future', 'past');
