// AssemblyScript. ../drift-sweep.ts explains the tables, and is this file's plain twin.

import { BLOCK, NOISE_LENGTH, SELF } from '../drift-constants';

// Byte addresses of the tables.
let matrix: usize = 0;
let links: usize = 0;
let stay: usize = 0;
let noise: usize = 0;
let groupOf: usize = 0;
let slotOf: usize = 0;
let members: usize = 0;
let sizes: usize = 0;
let offsets: usize = 0;
let rowBytes: usize = 0;
let groupCount: i32 = 0;
let capacity: i32 = 0;

export function prepareDrift(
  matrixAt: usize,
  linksAt: usize,
  stayAt: usize,
  noiseAt: usize,
  groupOfAt: usize,
  slotOfAt: usize,
  membersAt: usize,
  sizesAt: usize,
  offsetsAt: usize,
  stride: i32,
  groups: i32,
  mostMembers: i32,
): void {
  matrix = matrixAt;
  links = linksAt;
  stay = stayAt;
  noise = noiseAt;
  groupOf = groupOfAt;
  slotOf = slotOfAt;
  members = membersAt;
  sizes = sizesAt;
  offsets = offsetsAt;
  rowBytes = usize(stride) << 1;
  groupCount = groups;
  capacity = mostMembers;
}

function get(table: usize, index: i32): i32 {
  return load<i32>(table + (usize(index) << 2));
}

function set(table: usize, index: i32, value: i32): void {
  store<i32>(table + (usize(index) << 2), value);
}

function joiningCost(group: i32, wall: i32): i32 {
  const size = get(sizes, group);
  return size < capacity
    ? min(32767, max(-32768, wall * (2 * size + 1) + get(offsets, group)))
    : 32767;
}

function refreshStay(group: i32, wall: i32): void {
  const size = get(sizes, group);
  const leaving = SELF + wall * (1 - 2 * size) - get(offsets, group);
  const row = links + usize(group) * rowBytes;
  const target = stay;
  const first = members + (usize(group * capacity) << 2);
  const end = first + (usize(size) << 2);
  for (let slot = first; slot < end; slot += 4) {
    const at = usize(load<i32>(slot)) << 1;
    store<i16>(target + at, i32(load<i16>(row + at)) + leaving);
  }
}

function shiftLinks(row: usize, from: usize, to: usize): void {
  const first = v128.load(row);
  const second = v128.load(row, 16);
  v128.store(from, i16x8.sub(v128.load(from), first));
  v128.store(from, i16x8.sub(v128.load(from, 16), second), 16);
  v128.store(to, i16x8.add(v128.load(to), first));
  v128.store(to, i16x8.add(v128.load(to, 16), second), 16);
}

function move(element: i32, to: i32, wall: i32): void {
  const from = get(groupOf, element);
  const end = rowBytes;
  const row = matrix + usize(element) * end;
  const fromRow = links + usize(from) * end;
  const toRow = links + usize(to) * end;
  for (let at: usize = 0; at < end; at += 64) {
    inline.always(shiftLinks(row + at, fromRow + at, toRow + at));
    inline.always(shiftLinks(row + at + 32, fromRow + at + 32, toRow + at + 32));
  }
  const left = get(sizes, from) - 1;
  const last = get(members, from * capacity + left);
  set(members, get(slotOf, element), last);
  set(slotOf, last, get(slotOf, element));
  set(sizes, from, left);
  const slot = to * capacity + get(sizes, to);
  set(members, slot, element);
  set(slotOf, element, slot);
  set(sizes, to, get(sizes, to) + 1);
  set(groupOf, element, to);
  inline.always(refreshStay(from, wall));
  inline.always(refreshStay(to, wall));
}

/** Eight elements' gain from joining a group, each with its own draw of noise. */
function urges(row: usize, stays: usize, draws: usize): v128 {
  return i16x8.add_sat_s(i16x8.sub_sat_s(v128.load(row), v128.load(stays)), v128.load(draws));
}

/** Offers a group to every element, from a random block on. */
function sweepGroup(group: i32, wall: i32, bits: u32): i32 {
  const end = rowBytes;
  const stays = stay;
  const row = links + usize(group) * end;
  const draws = noise + (usize(bits & (NOISE_LENGTH - 1)) << 1);
  let at = usize(((bits >>> 16) * u32(end / (2 * BLOCK))) >>> 16) * (2 * BLOCK);
  let cost = i16x8.splat(i16(joiningCost(group, wall)));
  let moves = 0;
  for (let seen: usize = 0; seen < end; seen += 2 * BLOCK) {
    const a = inline.always(urges(row + at, stays + at, draws + at));
    const b = inline.always(urges(row + at + 16, stays + at + 16, draws + at + 16));
    const c = inline.always(urges(row + at + 32, stays + at + 32, draws + at + 32));
    const d = inline.always(urges(row + at + 48, stays + at + 48, draws + at + 48));
    if (v128.any_true(i16x8.gt_s(i16x8.max_s(i16x8.max_s(a, b), i16x8.max_s(c, d)), cost))) {
      const low = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.gt_s(a, cost), i16x8.gt_s(b, cost)));
      const high = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.gt_s(c, cost), i16x8.gt_s(d, cost)));
      const element = i32(at >> 1) + ctz(low | (high << 16));
      if (get(groupOf, element) != group) {
        move(element, group, wall);
        cost = i16x8.splat(i16(joiningCost(group, wall)));
        moves++;
      }
    }
    at += 2 * BLOCK;
    if (at == end) at = 0;
  }
  return moves;
}

export function driftSweeps(sweeps: i32, wall: i32, seed: u32): i32 {
  let bits = seed | 1;
  let moves = 0;
  for (let group = 0; group < groupCount; group++) refreshStay(group, wall);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let group = 0; group < groupCount; group++) {
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      moves += sweepGroup(group, wall, bits);
    }
  }
  return moves;
}
