// AssemblyScript. ../swap-scan.ts explains the tables, and is this file's plain twin.

import { BITS, DRAWS, PLACE, STEP, VISITS_LEFT } from '../swap-constants';
import { get32, getFloat, set32 } from './memory';

let matrixAt: usize = 0;
let linksAt: usize = 0;
let weightsAt: usize = 0;
let groupOfAt: usize = 0;
let breachesOf: usize = 0;
let partners: usize = 0;
let partnerValues: usize = 0;
let drawsAt: usize = 0;
let order: usize = 0;
let cursor: usize = 0;
let elementCount: i32 = 0;

export function prepareSwaps(
  matrix: usize,
  links: usize,
  weights: usize,
  groupOf: usize,
  breachesOfAt: usize,
  partnersAt: usize,
  partnerValuesAt: usize,
  draws: usize,
  orderAt: usize,
  cursorAt: usize,
  count: i32,
): void {
  matrixAt = matrix;
  linksAt = links;
  weightsAt = weights;
  groupOfAt = groupOf;
  breachesOf = breachesOfAt;
  partners = partnersAt;
  partnerValues = partnerValuesAt;
  drawsAt = draws;
  order = orderAt;
  cursor = cursorAt;
  elementCount = count;
}

/**
 * The first step from `step` to `end` whose swap with element i may pass, or `end`. The partner of
 * each step is in `others`, or is `first + step` where that table is 0.
 */
function firstPassing(
  i: i32,
  step: i32,
  end: i32,
  others: usize,
  first: i32,
  values: usize,
  draws: usize,
  temperature: f64,
  penalty: f64,
): i32 {
  // The hot loop reads locals: a global costs a load each time.
  const weights = weightsAt;
  const groupOf = groupOfAt;
  const rowBytes = usize(elementCount) << 3;
  const a = get32(groupOf, i);
  const row = linksAt + usize(a) * rowBytes;
  const column = linksAt + (usize(i) << 3);
  const own = getFloat(row, i);
  const weight = getFloat(weights, a);
  for (; step < end; step++) {
    const j = others ? get32(others, step) : first + step;
    const pair = getFloat(values, step);
    const b = get32(groupOf, j);
    const joined = column + usize(b) * rowBytes;
    let atBest =
      weight * (getFloat(row, j) - own - pair) +
      getFloat(weights, b) * (getFloat(joined, 0) - getFloat(joined, j - i) - pair);
    if (penalty > 0) atBest += penalty * f64(get32(breachesOf, a) + get32(breachesOf, b));
    if (atBest + temperature * getFloat(draws, step) > 0 && a != b) break;
  }
  return step;
}

export function scanSwaps(free: i32, near: i32, far: i32, temperature: f64, penalty: f64): i32 {
  const count = elementCount;
  for (
    ;
    get32(cursor, VISITS_LEFT) > 0;
    set32(cursor, VISITS_LEFT, get32(cursor, VISITS_LEFT) - 1)
  ) {
    const place = get32(cursor, PLACE);
    const i = get32(order, place);
    let bits = u32(get32(cursor, BITS));
    let step = get32(cursor, STEP);
    const draws = drawsAt + (usize(bits & (DRAWS - 1)) << 3);
    const others = partners + (usize(i * near) << 2);
    const nearValues = partnerValues + (usize(i * near) << 3);
    step = firstPassing(i, step, near, others, 0, nearValues, draws, temperature, penalty);
    if (step < near) {
      set32(cursor, STEP, step + 1);
      return get32(others, step);
    }
    const first = min(count - far, max(0, i32((bits >>> 12) % u32(count + far)) - far)) - near;
    const farValues = matrixAt + (usize(i * count + first) << 3);
    step = firstPassing(i, step, near + far, 0, first, farValues, draws, temperature, penalty);
    if (step < near + far) {
      set32(cursor, STEP, step + 1);
      return first + step;
    }
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    set32(cursor, BITS, i32(bits ^ (bits << 5)));
    set32(cursor, STEP, 0);
    set32(cursor, PLACE, place + 1 == free ? 0 : place + 1);
  }
  return -1;
}
