import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HEADER_POLICY } from '../../src/cli/security-policy.ts';

test('the header that the docs give schools is the one that the command sends', () => {
  const lines = readFileSync('docs/storage.md', 'utf8').split(/\r?\n/);
  expect(lines).toContain(`Content-Security-Policy: ${HEADER_POLICY}`);
});
