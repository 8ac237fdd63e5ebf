import { blackboard } from './blackboard.ts';
import { brightspace } from './brightspace.ts';
import { canvas } from './canvas.ts';
import { googleClassroom } from './google-classroom.ts';
import { googleForms } from './google-forms.ts';
import { microsoftForms } from './microsoft-forms.ts';
import { moodle } from './moodle.ts';
import type { Platform } from './platform.ts';
import { qualtrics } from './qualtrics.ts';

/** The first that recognises a file reads it. */
export const PLATFORMS: readonly Platform[] = [
  qualtrics,
  canvas,
  brightspace,
  blackboard,
  moodle,
  microsoftForms,
  googleForms,
  googleClassroom,
];
