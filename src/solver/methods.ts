import { auto } from './auto/auto.ts';
import type { Construction } from './construct/construction.ts';
import { gcFull } from './construct/gc-full.ts';
import { gcTabu } from './construct/gc-tabu.ts';
import { gc } from './construct/gc.ts';
import { randomConstruction } from './construct/random.ts';
import { wj } from './construct/wj.ts';
import { exact } from './exact/exact.ts';
import { descent } from './improve/descent.ts';
import type { Improvement } from './improve/improvement.ts';
import { bi, fi, lc, lcw } from './improve/pivots.ts';
import { rebuild } from './improve/rebuild.ts';
import { tabu } from './improve/tabu.ts';
import type { SearchOptions } from './options.ts';
import { ProblemError } from './problem.ts';
import type { Method } from './run.ts';
import { lsga } from './strategies/lsga.ts';
import { multistart } from './strategies/multistart.ts';
import { oscillation } from './strategies/oscillation.ts';
import type { Strategy } from './strategies/strategy.ts';

export const CONSTRUCTIONS: Record<string, Construction> = {
  random: randomConstruction,
  wj,
  gc,
  'gc-full': gcFull,
  'gc-tabu': gcTabu,
};

export const IMPROVEMENTS: Record<string, Improvement> = {
  lc: descent(lc),
  lcw: descent(lcw),
  bi: descent(bi),
  fi: descent(fi),
  't-lcw': tabu(lcw),
  't-bi': tabu(bi),
  't-fi': tabu(fi),
  'arani-lotfi': rebuild,
};

function pick<T>(list: Record<string, T>, kind: string, name: string): T {
  if (Object.hasOwn(list, name)) return list[name];
  throw new ProblemError(`There is no ${kind} "${name}". Choose ${Object.keys(list).join(', ')}.`);
}

/** A strategy with its usual parts, which the options may replace. */
function combine(strategy: Strategy, construct: string, improve: string): Method {
  return (run) =>
    strategy(run, {
      construction: CONSTRUCTIONS[run.options.construct ?? construct],
      improvement: IMPROVEMENTS[run.options.improve ?? improve],
    });
}

const so = combine(oscillation, 'gc', 't-lcw');

export const METHODS: Record<string, Method> = {
  auto,
  so,
  't-lcw': combine(multistart, 'gc', 't-lcw'),
  lcw: combine(multistart, 'random', 'lcw'),
  lsga: combine(lsga, 'random', 'bi'),
  'arani-lotfi': combine(multistart, 'random', 'arani-lotfi'),
  multistart: combine(multistart, 'gc', 't-lcw'),
  exact: exact(so),
};

/** The method that the options name. `auto` has no parts to replace, so naming one means `so`. */
export function chooseMethod(options: SearchOptions): Method {
  const { method = 'auto', construct, improve, kMax = 0 } = options;
  if (!Number.isInteger(kMax)) throw new ProblemError(`kMax must be a whole number, not ${kMax}.`);
  if (construct !== undefined) pick(CONSTRUCTIONS, 'construction', construct);
  if (improve !== undefined) pick(IMPROVEMENTS, 'improvement', improve);
  const hasParts = construct !== undefined || improve !== undefined;
  return pick(METHODS, 'method', method === 'auto' && hasParts ? 'so' : method);
}
