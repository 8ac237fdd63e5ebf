// AssemblyScript. After a change, `npm run build:kernel` writes ../kernel-bytes.ts.
// Each part has a plain twin in TypeScript, and the two must agree to the bit.

export { driftSweeps, prepareDrift } from './drift';
export { addRow, tradeRows } from './links';
export { prepareSwaps, scanSwaps } from './swaps';
