import { ExportError } from './export-error.ts';
import type { ExportFormat } from './format.ts';
import { blackboard, blackboardOriginal } from './targets/blackboard.ts';
import { brightspace } from './targets/brightspace.ts';
import { canvas } from './targets/canvas.ts';
import { catme } from './targets/catme.ts';
import { csv } from './targets/csv.ts';
import { list } from './targets/list.ts';
import { moodle, moodleGroups } from './targets/moodle.ts';
import { text } from './targets/text.ts';
import { xlsx } from './targets/xlsx.ts';
import { zoom } from './targets/zoom.ts';

export const PLATFORM_FORMATS: readonly ExportFormat[] = [
  canvas,
  moodle,
  moodleGroups,
  blackboard,
  blackboardOriginal,
  brightspace,
  zoom,
  catme,
];

export const FORMATS: readonly ExportFormat[] = [csv, xlsx, list, text, ...PLATFORM_FORMATS];

export function formatNamed(name: string): ExportFormat {
  const format = FORMATS.find((each) => each.name === name);
  if (format) return format;
  const names = FORMATS.map((each) => each.name).join(', ');
  throw new ExportError(`There is no format “${name}”. Choose from: ${names}.`);
}
