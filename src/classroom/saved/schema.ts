import * as v from 'valibot';
import { rosterSchema } from '../../roster/schema.ts';
import type { Classroom } from '../classroom.ts';

const text = v.string();
const texts = v.array(text);
const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const range = v.object({ min: whole, max: whole });

const sizes = v.variant('kind', [
  v.object({ kind: v.literal('size'), size: whole }),
  v.object({ kind: v.literal('count'), teams: whole }),
  v.object({ kind: v.literal('range'), range, teams: v.nullable(whole) }),
  v.object({ kind: v.literal('each'), ranges: v.array(range) }),
]);

const goal = v.object({
  column: text,
  kind: v.picklist(['mix', 'even', 'match']),
  weight: v.pipe(v.number(), v.finite(), v.minValue(0)),
});

const id = text;

const rule = v.variant('kind', [
  v.object({ id, kind: v.literal('apart'), students: texts }),
  v.object({ id, kind: v.literal('together'), students: texts }),
  v.object({ id, kind: v.literal('pin'), student: text, team: whole }),
  v.object({ id, kind: v.literal('never-alone'), column: text, values: texts }),
  v.object({ id, kind: v.literal('each-team'), column: text, values: texts }),
  v.object({ id, kind: v.literal('new-teammates'), columns: texts, roundIds: texts }),
  v.object({
    id,
    kind: v.literal('meet'),
    columns: texts,
    lists: v.picklist(['free', 'busy']),
    slots: whole,
  }),
  v.object({
    id,
    kind: v.picklist(['requests', 'not-with']),
    column: text,
    confirmed: v.array(v.object({ typed: text, student: v.nullable(text) })),
  }),
]);

const team = v.object({ id, name: text, members: texts, size: range, locked: v.boolean() });

const round = v.object({
  id,
  name: text,
  sizes,
  goals: v.array(goal),
  within: v.nullable(text),
  rules: v.array(rule),
  teams: v.array(team),
  absent: texts,
  formedWith: v.optional(text),
});

const classroom = v.object({
  id,
  name: text,
  roster: rosterSchema,
  rounds: v.pipe(v.array(round), v.nonEmpty()),
  activeRoundId: text,
});

/** Every field spelt out, the optional ones too, since parsing would drop one that it lacked. */
type Fields<T> = T extends readonly (infer Item)[]
  ? Fields<Item>[]
  : T extends object
    ? { -readonly [Key in keyof T]-?: Fields<T[Key]> }
    : T;

type IfSame<A, B, Then> = [Fields<A>, Fields<B>] extends [Fields<B>, Fields<A>] ? Then : never;

type Checked = IfSame<v.InferOutput<typeof classroom>, Classroom, typeof classroom>;

/** This fails to compile when the schema and the `Classroom` type differ in any field. */
export const classroomSchema: Checked = classroom;
