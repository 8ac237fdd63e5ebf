// AssemblyScript. ../drift-sweep.ts explains the tables, and is this file's plain twin.

import { BEST, BLOCK, NOISE_LENGTH, NOW, SELF } from '../drift-constants';
import { get16, get32, getFloat, set16, set32, setFloat } from './memory';

let matrix: usize = 0;
let links: usize = 0;
let tabu: usize = 0;
let noise: usize = 0;
let rents: usize = 0;
let groupOf: usize = 0;
let bestGroupOf: usize = 0;
let sizes: usize = 0;
let minSizes: usize = 0;
let maxSizes: usize = 0;
let worth: usize = 0;
let rowBytes: usize = 0;
let count: i32 = 0;
let groupCount: i32 = 0;

export function prepareDrift(
  matrixAt: usize,
  linksAt: usize,
  tabuAt: usize,
  noiseAt: usize,
  rentsAt: usize,
  groupOfAt: usize,
  bestGroupOfAt: usize,
  sizesAt: usize,
  minSizesAt: usize,
  maxSizesAt: usize,
  worthAt: usize,
  stride: i32,
  elements: i32,
  groups: i32,
): void {
  matrix = matrixAt;
  links = linksAt;
  tabu = tabuAt;
  noise = noiseAt;
  rents = rentsAt;
  groupOf = groupOfAt;
  bestGroupOf = bestGroupOfAt;
  sizes = sizesAt;
  minSizes = minSizesAt;
  maxSizes = maxSizesAt;
  worth = worthAt;
  rowBytes = usize(stride) << 1;
  count = elements;
  groupCount = groups;
}

function link(element: i32, group: i32): i32 {
  return get16(links + usize(group) * rowBytes, element);
}

/** Fades the tabu of eight elements, and tells which of them clear the bar. */
function clears(high: v128, low: v128, tabus: usize, draws: usize, fading: v128, bar: v128): v128 {
  const faded = i16x8.q15mulr_sat_s(v128.load(tabus), fading);
  v128.store(tabus, faded);
  const urge = i16x8.add_sat_s(i16x8.sub_sat_s(high, low), i16x8.sub(v128.load(draws), faded));
  return i16x8.gt_s(urge, bar);
}

/** `at` is the block's offset in a row. */
function screen(at: usize, draws: usize, fading: v128, bar: v128): i32 {
  const step = rowBytes;
  const end = rents + (usize(groupCount) << 1);
  let highA = i16x8.splat(-32768);
  let highB = highA;
  let highC = highA;
  let highD = highA;
  let lowA = i16x8.splat(32767);
  let lowB = lowA;
  let lowC = lowA;
  let lowD = lowA;
  for (let rentAt = rents, row = links + at; rentAt < end; rentAt += 2, row += step) {
    const rent = v128.load16_splat(rentAt);
    const a = i16x8.sub_sat_s(v128.load(row), rent);
    highA = i16x8.max_s(highA, a);
    lowA = i16x8.min_s(lowA, a);
    const b = i16x8.sub_sat_s(v128.load(row, 16), rent);
    highB = i16x8.max_s(highB, b);
    lowB = i16x8.min_s(lowB, b);
    const c = i16x8.sub_sat_s(v128.load(row, 32), rent);
    highC = i16x8.max_s(highC, c);
    lowC = i16x8.min_s(lowC, c);
    const d = i16x8.sub_sat_s(v128.load(row, 48), rent);
    highD = i16x8.max_s(highD, d);
    lowD = i16x8.min_s(lowD, d);
  }
  const tabus = tabu + at;
  const a = inline.always(clears(highA, lowA, tabus, draws + at, fading, bar));
  const b = inline.always(clears(highB, lowB, tabus + 16, draws + at + 16, fading, bar));
  const c = inline.always(clears(highC, lowC, tabus + 32, draws + at + 32, fading, bar));
  const d = inline.always(clears(highD, lowD, tabus + 48, draws + at + 48, fading, bar));
  const firstHalf = i8x16.bitmask(i8x16.narrow_i16x8_s(a, b));
  return firstHalf | (i8x16.bitmask(i8x16.narrow_i16x8_s(c, d)) << 16);
}

/** The group rides in the low bits of its appeal, so that a maximum finds it without a branch. */
function bestGroup(element: i32): i32 {
  const step = rowBytes;
  const table = rents;
  let best = i32.MIN_VALUE;
  let at = links + (usize(element) << 1);
  for (let group = 0, end = groupCount; group < end; group++, at += step) {
    best = max(best, ((i32(load<i16>(at)) - get16(table, group)) << 14) | group);
  }
  return best & 0x3fff;
}

function shiftLinks(row: usize, from: usize, to: usize): void {
  const first = v128.load(row);
  const second = v128.load(row, 16);
  v128.store(from, i16x8.sub(v128.load(from), first));
  v128.store(from, i16x8.sub(v128.load(from, 16), second), 16);
  v128.store(to, i16x8.add(v128.load(to), first));
  v128.store(to, i16x8.add(v128.load(to, 16), second), 16);
}

function keepIfLegal(): void {
  for (let group = 0; group < groupCount; group++) {
    if (get32(sizes, group) < get32(minSizes, group)) return;
    if (get32(sizes, group) > get32(maxSizes, group)) return;
  }
  setFloat(worth, BEST, getFloat(worth, NOW));
  memory.copy(bestGroupOf, groupOf, usize(count) << 2);
}

function move(element: i32, from: i32, to: i32, meanPair: f64): void {
  const centredGain = link(element, to) - link(element, from) - SELF;
  const joined = get32(sizes, to);
  const left = get32(sizes, from) - 1;
  const now = getFloat(worth, NOW) + (f64(centredGain) + meanPair * f64(joined - left));
  setFloat(worth, NOW, now);
  set32(sizes, to, joined + 1);
  set32(sizes, from, left);
  set32(groupOf, element, to);
  const end = rowBytes;
  const row = matrix + usize(element) * end;
  const fromRow = links + usize(from) * end;
  const toRow = links + usize(to) * end;
  for (let at: usize = 0; at < end; at += 64) {
    inline.always(shiftLinks(row + at, fromRow + at, toRow + at));
    inline.always(shiftLinks(row + at + 32, fromRow + at + 32, toRow + at + 32));
  }
  if (now > getFloat(worth, BEST)) keepIfLegal();
}

export function driftSweeps(
  sweeps: i32,
  threshold: i32,
  spring: i32,
  fullTabu: i32,
  fading: i32,
  meanPair: f64,
  seed: u32,
): i32 {
  const bar = SELF + spring - threshold;
  let bits = seed | 1;
  let moves = 0;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    const draws = noise + (usize(bits & (NOISE_LENGTH - 1)) << 1);
    for (let first = 0; first < count; first += BLOCK) {
      let flags = inline.always(
        screen(usize(first) << 1, draws, i16x8.splat(i16(fading)), i16x8.splat(i16(bar))),
      );
      for (; flags != 0; flags &= flags - 1) {
        const element = first + ctz(flags);
        if (element >= count) break;
        const from = get32(groupOf, element);
        const to = inline.always(bestGroup(element));
        const gap = link(element, to) - get16(rents, to) - link(element, from) + get16(rents, from);
        if (gap + get16(draws, element) - get16(tabu, element) <= bar) continue;
        inline.always(move(element, from, to, meanPair));
        set16(rents, from, get16(rents, from) - spring);
        set16(rents, to, get16(rents, to) + spring);
        set16(tabu, element, fullTabu);
        moves++;
      }
    }
  }
  return moves;
}
