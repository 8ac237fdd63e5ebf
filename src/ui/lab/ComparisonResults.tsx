import { useEffect, useRef, type ReactNode } from 'react';
import { percentAbove } from '../../benchmark/outcome.ts';
import { counted } from '../../classroom/wording.ts';
import { isBetter, type Score } from '../../solver/problem.ts';
import styles from './ComparisonResults.module.css';
import { ConvergenceChart, LineKey } from './ConvergenceChart.tsx';
import type { Lane } from './use-comparison.ts';

const NOTES = {
  waiting: 'Waiting',
  running: 'Running…',
  done: '',
  optimal: 'Proven best',
  stopped: 'Stopped',
};

const OBJECTIVE = new Intl.NumberFormat('en-GB', { minimumFractionDigits: 3 });

/** Objectives compare only between solutions that break as many rules. */
function gapText(score: Score, leader: Score): string {
  if (score.broken > leader.broken)
    return counted(score.broken - leader.broken, 'more broken rule');
  const gap = -percentAbove(score.objective, leader.objective);
  return gap === 0 ? 'Best' : gap < 0.001 ? '< 0.001%' : `${gap.toFixed(3)}%`;
}

export function ComparisonResults({ lanes }: { readonly lanes: readonly Lane[] }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  const leader = lanes
    .flatMap(({ bests }) => bests.at(-1)?.best ?? [])
    .reduce((best, score) => (isBetter(score, best) ? score : best), {
      objective: 0,
      broken: Infinity,
    });
  const traces = lanes.map(({ bests }) => ({
    best: leader.objective,
    curve: bests
      .filter(({ best }) => best.broken === leader.broken)
      .map(({ seconds, best }) => [seconds, best.objective] as const),
  }));
  return (
    <div ref={box} className={styles.results}>
      <ConvergenceChart traces={traces} />
      <table aria-label="Results">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Objective</th>
            <th scope="col">Gap</th>
          </tr>
        </thead>
        <tbody>
          {lanes.map(({ label, bests, status, failure }, series) => {
            const score = bests.at(-1)?.best;
            return (
              <tr key={label}>
                <th scope="row">
                  <span className={styles.method}>
                    <LineKey series={series} />
                    <span>
                      {label} <small>{failure ?? NOTES[status]}</small>
                    </span>
                  </span>
                </th>
                <td>{score && OBJECTIVE.format(score.objective)}</td>
                <td>{score && gapText(score, leader)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
