import type { Grouping } from '../grouping.ts';
import { UNASSIGNED, type Solution } from '../problem.ts';
import type { Run, Task } from '../run.ts';

export function snapshot({ objective, broken, groupOf }: Grouping): Solution {
  return { objective, broken, groups: groupOf.slice() };
}

/** Runs a task that takes the grouping apart. The live chart is not shown the pieces. */
export function* unwatched(run: Run, task: Task): Task {
  const { current } = run;
  run.current = null;
  yield* task;
  run.current = current;
}

/** Takes on the given groups. Movers leave first, so no group passes its capacity on the way. */
export function* restore(grouping: Grouping, groups: Int32Array): Task {
  for (const isClearing of [true, false]) {
    for (let element = 0; element < groups.length; element++) {
      if (grouping.groupOf[element] === groups[element]) continue;
      grouping.move(element, isClearing ? UNASSIGNED : groups[element]);
      yield grouping.count;
    }
  }
}
