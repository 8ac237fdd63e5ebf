import { expect, it } from 'vitest';
import { readRosterFile } from '../../src/cli/reading.ts';
import { scratchFile } from '../support/motley.ts';

const HEADER = 'Shirt (S=small)';
const file = scratchFile(
  'class.csv',
  `Name,${HEADER}\nAda Ash,M\nBo Birch,S\nCy Cedar,>=L\nDi Elm,M`,
);

it('--order tells an “=” in a header or a value from the one between them', async () => {
  const { columns } = await readRosterFile(file, { order: [`${HEADER}=S, M, >=L`] });
  expect(columns[1]).toMatchObject({ kind: 'ordered', levels: ['S', 'M', '>=L'] });
});

it.each([
  [HEADER, 'needs the values too'],
  ['Hat=S,M', 'There is no column “Hat”'],
])('--order refuses “%s”', async (text, message) => {
  await expect(readRosterFile(file, { order: [text] })).rejects.toThrow(message);
});
