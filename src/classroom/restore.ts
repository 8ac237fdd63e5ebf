import * as v from 'valibot';
import type { Classroom } from './classroom.ts';
import { FORMAT, RestoreError, VERSION } from './saved/class-file.ts';
import { findInconsistency } from './saved/consistency.ts';
import { classroomSchema } from './saved/schema.ts';

/** Entry n turns a classroom of version n + 1 into one of version n + 2. */
const MIGRATIONS: readonly ((classroom: unknown) => unknown)[] = [];

const marked = v.object({ format: v.literal(FORMAT) });

const envelope = v.object({
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  classroom: v.optional(v.unknown()),
});

function damaged(cause: string): RestoreError {
  return new RestoreError(`It is damaged: ${cause}.`);
}

function parse<T>(schema: v.GenericSchema<unknown, T>, data: unknown): T {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  throw damaged(`${v.getDotPath(result.issues[0]) ?? 'the class'} is missing or wrong`);
}

/** The one gate for whatever was stored, in a file or in the browser. Throws a `RestoreError`. */
export function restoreClassroom(stored: unknown): Classroom {
  if (!v.is(marked, stored)) throw new RestoreError('It is not a class that Motley saved.');
  const { version, classroom: saved } = parse(envelope, stored);
  if (version > VERSION) {
    throw new RestoreError(
      `A newer Motley saved it (format ${version}, and this one reads up to ${VERSION}). Update Motley to open it.`,
    );
  }
  const migrated = MIGRATIONS.slice(version - 1).reduce((data, migrate) => migrate(data), saved);
  const classroom: Classroom = parse(classroomSchema, migrated);
  const fault = findInconsistency(classroom);
  if (fault) throw damaged(fault);
  return classroom;
}

export function readClassFile(text: string): Classroom {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    throw damaged('it is cut short, or is not a class that Motley saved');
  }
  return restoreClassroom(stored);
}
