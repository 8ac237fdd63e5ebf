import { pairValue } from '../pair-values.ts';
import type { Problem } from '../problem.ts';

/** Some solvers refuse a line of more than 255 characters. */
const TERMS_PER_LINE = 4;

const x = (element: number, group: number): string => `x_${element}_${group}`;
const y = (i: number, j: number): string => `y_${i}_${j}`;
const signed = (value: number): string => `${value < 0 ? '-' : '+'} ${Math.abs(value)}`;
const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

function* wrap(terms: readonly string[]): Generator<string> {
  for (let at = 0; at < terms.length; at += TERMS_PER_LINE) {
    yield `  ${terms.slice(at, at + TERMS_PER_LINE).join(' ')}`;
  }
}

/** Every pair that is worth anything. */
function* valuedPairs({ count, pairs }: Problem): Generator<[number, number, number]> {
  for (let i = 0; i < count; i++) {
    for (let j = i + 1; j < count; j++) {
      const value = pairValue(pairs, count, i, j);
      if (value !== 0) yield [i, j, value];
    }
  }
}

function* quadraticObjective(problem: Problem): Generator<string> {
  if (valuedPairs(problem).next().done) return;
  // The format halves whatever stands in the brackets.
  yield '  + [';
  for (const [i, j, value] of valuedPairs(problem)) {
    const groups = upTo(problem.minSizes.length);
    yield* wrap(groups.map((group) => `${signed(2 * value)} ${x(i, group)} * ${x(j, group)}`));
  }
  yield '  ] / 2';
}

function* linearObjective(problem: Problem): Generator<string> {
  for (const [i, j, value] of valuedPairs(problem)) yield `  ${signed(value)} ${y(i, j)}`;
}

/** Ties each y to its pair, from the side that the objective pushes it towards. */
function* pairConstraints(problem: Problem): Generator<string> {
  for (const [i, j, value] of valuedPairs(problem)) {
    for (const group of upTo(problem.minSizes.length)) {
      const [pair, first, second] = [y(i, j), x(i, group), x(j, group)];
      const row =
        value > 0 ? `${pair} + ${first} - ${second} <= 1` : `${first} + ${second} - ${pair} <= 1`;
      yield ` pair_${i}_${j}_${group}: ${row}`;
    }
  }
}

function* sumConstraint(name: string, variables: string[], relation: string): Generator<string> {
  yield ` ${name}:`;
  yield* wrap(variables.map((variable) => `+ ${variable}`));
  yield `  ${relation}`;
}

/**
 * The lines of the paper's integer program (section I) in CPLEX LP format, from a problem's sizes
 * and pair values. x_i_g is 1 when element i is in group g. The `linear` form is for solvers that
 * take no products: y_i_j stands for i and j sharing a group.
 */
export function* lpLines(problem: Problem, form: 'quadratic' | 'linear'): Generator<string> {
  const { count, minSizes, maxSizes } = problem;
  const [elements, groups] = [upTo(count), upTo(minSizes.length)];
  const variablesOf = (element: number): string[] => groups.map((group) => x(element, group));
  yield `\\ Maximally diverse grouping: ${count} elements, ${groups.length} groups`;
  yield 'Maximize';
  yield ` diversity: 0 ${x(0, 0)}`;
  yield* form === 'linear' ? linearObjective(problem) : quadraticObjective(problem);
  yield 'Subject To';
  for (const element of elements) {
    yield* sumConstraint(`assign_${element}`, variablesOf(element), '= 1');
  }
  for (const group of groups) {
    const variables = elements.map((element) => x(element, group));
    yield* sumConstraint(`least_${group}`, variables, `>= ${minSizes[group]}`);
    yield* sumConstraint(`most_${group}`, variables, `<= ${maxSizes[group]}`);
  }
  if (form === 'linear') yield* pairConstraints(problem);
  yield 'Binary';
  for (const element of elements) yield* wrap(variablesOf(element));
  if (form === 'linear') for (const [i, j] of valuedPairs(problem)) yield `  ${y(i, j)}`;
  yield 'End';
}
