export type { Problem, Score, Solution } from './solver/problem.ts';
export { score } from './solver/score.ts';
