// Compiled both as TypeScript and as AssemblyScript.

/** A visit reads its draws from a random place among this many. A power of two. */
export const DRAWS = 2048;

/** Places in the `cursor` table, from which a scan goes on after each find. */
export const PLACE = 0;
export const STEP = 1;
export const BITS = 2;
export const VISITS_LEFT = 3;
export const CURSOR_LENGTH = 4;
