import { pairValue } from '../solver/pair-values.ts';
import type { Problem } from '../solver/problem.ts';
import { FieldReader } from './field-reader.ts';
import { unzip } from './gzip.ts';
import { InstanceError } from './instance.ts';

/** The table of distances takes 800 MB at this count. */
const LARGEST_COUNT = 10_000;

function readHeader(reader: FieldReader): Omit<Problem, 'pairs'> {
  if (!reader.findLine()) throw new InstanceError('The file is empty.');
  const count = reader.whole('the number of elements', 1, LARGEST_COUNT);
  const groupCount = reader.whole('the number of groups', 1, LARGEST_COUNT);
  if (!['ss', 'ds'].includes(reader.word('"ss" or "ds"'))) {
    reader.fail('the third field must be "ss" or "ds"');
  }
  const minSizes = new Int32Array(groupCount);
  const maxSizes = new Int32Array(groupCount);
  for (let group = 0; group < groupCount; group++) {
    const min = reader.whole(`the least size of group ${group + 1}`, 0, LARGEST_COUNT);
    minSizes[group] = min;
    maxSizes[group] = reader.whole(`the greatest size of group ${group + 1}`, min, LARGEST_COUNT);
  }
  reader.endLine(`${2 * groupCount} sizes`);
  const [least, most] = [minSizes, maxSizes].map((sizes) => sizes.reduce((a, b) => a + b));
  if (count < least || count > most) {
    reader.fail(`the groups hold from ${least} to ${most} elements, and there are ${count}`);
  }
  return { count, minSizes, maxSizes };
}

function readPairs(reader: FieldReader, count: number): Float64Array {
  const values = new Float64Array(count * count);
  const seen = new Uint8Array(count * count);
  while (reader.findLine()) {
    const i = reader.whole('the first element', 0, count - 1);
    const j = reader.whole('the second element', 0, count - 1);
    const distance = reader.number('the distance');
    reader.endLine('two elements and their distance');
    if (i === j) reader.fail(`element ${i} is paired with itself`);
    if (seen[i * count + j]) reader.fail(`the pair ${i} ${j} is listed twice`);
    seen[i * count + j] = seen[j * count + i] = 1;
    values[i * count + j] = values[j * count + i] = distance;
  }
  for (let i = 0; i < count; i++) {
    const j = seen.subarray(i * count, (i + 1) * count).indexOf(0, i + 1);
    if (j >= 0) reader.fail(`the file ends without the pair ${i} ${j}`);
  }
  return values;
}

/** Reads an MDGPLIB file, plain or gzipped. An `InstanceError` names the line of any fault. */
export function readMdgplib(bytes: Uint8Array): Problem & { pairs: { kind: 'matrix' } } {
  const reader = new FieldReader(unzip(bytes));
  const header = readHeader(reader);
  return { ...header, pairs: { kind: 'matrix', values: readPairs(reader, header.count) } };
}

/** A problem's sizes and pair values as a plain MDGPLIB file, which reads back exactly. */
export function writeMdgplib({ count, minSizes, maxSizes, pairs }: Problem): string {
  const isEqual = minSizes.every((min, group) => min === minSizes[0] && min === maxSizes[group]);
  const bounds = Array.from(minSizes, (min, group) => `${min} ${maxSizes[group]} `).join('');
  const rows = [`${count} ${minSizes.length} ${isEqual ? 'ss' : 'ds'} ${bounds}\n`];
  for (let i = 0; i < count; i++) {
    const lines: string[] = [];
    for (let j = i + 1; j < count; j++) lines.push(`${i} ${j} ${pairValue(pairs, count, i, j)}\n`);
    rows.push(lines.join(''));
  }
  return rows.join('');
}

/** The name of the instance in a file: `Geo_n010_ds_01` for `Geo_n010_ds_01.txt.gz`. */
export function instanceName(fileName: string): string {
  return fileName.replace(/(\.txt)?(\.gz)?$/i, '');
}
