import { slotKey } from '../../roster/columns/weekdays.ts';
import type { Column, Roster, Value } from '../../roster/roster.ts';
import { bitCount } from '../../solver/bits.ts';
import { shortName, shortQuestion } from '../column-names.ts';
import { answersIn, columnNamed, gridParts } from '../columns.ts';
import { namesOf } from '../students.ts';
import { counted, listed } from '../wording.ts';
import { keeping, type RuleKind, type RuleOf } from './rule-kind.ts';

export interface FreeTimes {
  /** One label per bit, such as "Monday 9AM". */
  readonly slots: readonly string[];
  /** Words per student in `bits`. */
  readonly words: number;
  /** When each student is free. One who gave no answer is free at every time. */
  readonly bits: Uint32Array;
  readonly needed: number;
}

/** A column in which few students list several times may have been read as plain answers. */
function timesIn(column: Column, value: Value): readonly string[] {
  if (column.kind === 'multi') return answersIn(value);
  const times = answersIn(value).flatMap((answer) => answer.split(/[;,|\n]/));
  return times.map((time) => time.trim()).filter(Boolean);
}

/** Every column of a grid offers the same times, whether or not anyone ticked them that day. */
function timesOffered(columns: readonly Column[]): {
  labels: string[];
  places: Map<string, number>;
} {
  const labels: string[] = [];
  const places = new Map<string, number>();
  const keys = new Map<string, number>();
  for (const column of columns) {
    for (const label of column.values.flatMap((value) => timesIn(column, value))) {
      if (places.has(label)) continue;
      const key = slotKey(label);
      const at = keys.get(key) ?? labels.push(label) - 1;
      keys.set(key, at);
      places.set(label, at);
    }
  }
  return { labels, places };
}

function freeTimes(columns: readonly Column[], students: number, rule: RuleOf<'meet'>): FreeTimes {
  const { labels, places } = timesOffered(columns);
  const slots = columns.flatMap(({ header }) => {
    const day = columns.length > 1 ? `${gridParts(header)?.row ?? header} ` : '';
    return labels.map((label) => day + label);
  });
  const words = Math.ceil(slots.length / 32);
  const always = new Uint32Array(words);
  for (const slot of slots.keys()) always[slot >>> 5] |= 1 << slot;

  const bits = new Uint32Array(students * words);
  for (let student = 0; student < students; student++) {
    const own = bits.subarray(student * words, (student + 1) * words);
    columns.forEach((column, day) => {
      for (const time of timesIn(column, column.values[student])) {
        const slot = day * labels.length + (places.get(time) ?? 0);
        own[slot >>> 5] |= 1 << slot;
      }
    });
    if (rule.lists === 'busy' || !own.some(Boolean)) own.set(own.map((w, at) => w ^ always[at]));
  }
  return { slots, words, bits, needed: slots.length > 0 ? rule.slots : 0 };
}

/** How many times all of these students are free. */
export function sharedTimes({ words, bits }: FreeTimes, students: readonly number[]): number {
  let shared = 0;
  for (let word = 0; word < words; word++) {
    shared += bitCount(students.reduce((common, at) => common & bits[at * words + word], -1));
  }
  return shared;
}

/** Too few shared times, in words. */
export function shortfall(shared: number, { needed }: FreeTimes): string {
  return shared === 0 ? 'no meeting time' : `only ${shared} of the ${needed} meeting times needed`;
}

/** A grid goes by its question, and one day of it by that day. */
function sourceOf(roster: Roster, headers: readonly string[]): string {
  if (headers.length === 1 && gridParts(headers[0])) return shortName(roster, headers[0]);
  const questions = new Set(headers.map((header) => gridParts(header)?.question ?? header));
  return listed(Array.from(questions, (question) => shortQuestion(roster, question)));
}

export const meet: RuleKind<RuleOf<'meet'>, FreeTimes> = {
  resolve(rule, { roster }) {
    const columns = rule.columns.flatMap((header) => columnNamed(roster, header) ?? []);
    return freeTimes(columns, roster.students.length, rule);
  },
  demand({ words, bits, needed }, demands) {
    if (needed > 0) demands.add({ kind: 'shared-bits', words, bits, needed });
  },
  judge(facts, { roster, name, members }) {
    const shared = sharedTimes(facts, members);
    if (shared >= facts.needed) return [];
    const sentence = `${name} (${namesOf(roster, members)}) shares ${shortfall(shared, facts)}.`;
    return [{ sentence, students: members }];
  },
  describe: ({ columns, lists, slots }, { roster }) =>
    `Share ${counted(slots, 'meeting time')}, from ${lists} times in “${sourceOf(roster, columns)}”`,
  prune: (rule, roster) =>
    keeping(rule, 'columns', (header) => Boolean(columnNamed(roster, header)), 1),
};
