// Compiled both as TypeScript and as AssemblyScript.

/** Elements are screened this many at a time. */
export const BLOCK = 32;

/** A sweep reads its noise from a random place among this many. A power of two. */
export const NOISE_LENGTH = 1024;

/** Each element's value with itself is minus this, so its own group is its least attractive. */
export const SELF = 12000;

/** Places in the `worth` table: the objective now, and at the best legal state. */
export const NOW = 0;
export const BEST = 1;
