import type { Grouping } from '../grouping.ts';
import type { Run, Task } from '../run.ts';

/** Improves the grouping in place, within size bounds relaxed by `k`. It never ends up worse. */
export type Improve = (k: number) => Task;

/** Binds an improvement method to its grouping. */
export type Improvement = (grouping: Grouping, run: Run) => Improve;
