import { useEffect, useRef, useState } from 'react';
import type { Result, Sample, SearchOptions } from '../../solver/options.ts';
import { isBetter, type Problem, type Score } from '../../solver/problem.ts';
import { causeOf } from '../../store/cause-of.ts';
import { searchInBrowser } from '../../worker/browser-search.ts';
import { announce } from '../kit/index.ts';

export interface Entrant {
  readonly label: string;
  readonly options: SearchOptions;
}

/** One method's run, so far. */
export interface Lane {
  readonly label: string;
  /** Each new best, and last the present moment. */
  readonly bests: readonly Pick<Sample, 'seconds' | 'best'>[];
  readonly status: 'waiting' | 'running' | 'done' | 'optimal' | 'stopped';
  readonly failure?: string;
}

interface Comparison {
  readonly lanes: readonly Lane[];
  readonly running: boolean;
  readonly start: (problem: Problem, entrants: readonly Entrant[]) => Promise<void>;
  readonly stop: () => void;
  readonly clear: () => void;
}

function extend(bests: Lane['bests'], samples: Lane['bests']): Lane['bests'] {
  return [...bests, ...samples].filter(
    ({ best }, at, all) => at === 0 || at === all.length - 1 || isBetter(best, all[at - 1].best),
  );
}

function finish(lane: Lane, result: Result | null, stopped: boolean): Lane {
  if (!result || stopped) return { ...lane, status: 'stopped' };
  const best: Score = { objective: result.objective, broken: result.broken };
  const bests = extend(lane.bests, [{ seconds: result.seconds, best }]);
  return { ...lane, bests, status: result.optimal ? 'optimal' : 'done' };
}

/** Runs methods one after another on one worker, so that each gets the same machine. */
export function useComparison(): Comparison {
  const [lanes, setLanes] = useState<readonly Lane[]>([]);
  const stopper = useRef<AbortController | null>(null);
  const stop = (): void => stopper.current?.abort();
  useEffect(() => stop, []);

  async function start(problem: Problem, entrants: readonly Entrant[]): Promise<void> {
    stop();
    const mine = (stopper.current = new AbortController());
    const { signal } = mine;
    setLanes(entrants.map(({ label }) => ({ label, bests: [], status: 'waiting' })));
    for (const [index, { options }] of entrants.entries()) {
      const update = (change: (lane: Lane) => Lane): void => {
        if (stopper.current !== mine) return;
        setLanes((all) => all.map((lane, at) => (at === index ? change(lane) : lane)));
      };
      update((lane) => ({ ...lane, status: 'running' }));
      try {
        const result = await searchInBrowser(problem, {
          ...options,
          workers: 1,
          signal,
          onProgress: ({ samples }) =>
            update((lane) => ({ ...lane, bests: extend(lane.bests, samples) })),
        });
        const stopped = signal.aborted;
        update((lane) => finish(lane, result, stopped));
      } catch (error) {
        update((lane) => ({ ...lane, status: 'stopped', failure: causeOf(error) }));
      }
    }
    if (!signal.aborted) announce('The comparison is finished.');
  }

  const running = lanes.some(({ status }) => status === 'running' || status === 'waiting');
  const clear = (): void => {
    stop();
    setLanes([]);
  };
  return { lanes, running, start, stop, clear };
}
