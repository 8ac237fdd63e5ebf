// Compiled both as TypeScript and as AssemblyScript.

/** Elements are scanned this many at a time, and at most one of a block moves per scan. */
export const BLOCK = 32;

/** A scan reads its noise from a random place among this many. A power of two. */
export const NOISE_LENGTH = 4096;

/** Each element's value with itself is minus this, so that its own group never tempts it. */
export const SELF = 12000;
