import type { Column, Note } from '../roster.ts';
import { total, type Tally } from '../tally.ts';
import { counted, doubt, fact, listed, quoted } from '../text.ts';
import { lineListProfile, profileOf, type Profile } from './profile.ts';
import { readEmails, readIds, readNames } from './read-identity.ts';
import { readCategory, readMulti, readOrdered } from './read-levels.ts';
import { readNumbers } from './read-numbers.ts';
import { mapTexts, type ColumnPlan, type NumberStyle, type Reading } from './reading.ts';

function readByKind(plan: ColumnPlan, profile: Profile, style: NumberStyle): Reading {
  switch (plan.kind) {
    case 'name':
      return readNames(plan, profile);
    case 'id':
      return readIds(profile);
    case 'email':
      return readEmails(profile);
    case 'number':
      return readNumbers(profile, style);
    case 'category':
      return readCategory(plan, profile);
    case 'ordered':
      return readOrdered(plan, profile);
    case 'multi':
      return readMulti(plan, profile);
    case 'other':
      return {
        values: mapTexts(
          [...profile.answers.keys(), ...profile.gaps.keys()],
          (text) => text || null,
        ),
      };
  }
}

function missingNote(texts: Tally, { values }: Reading, note: (text: string) => Note): Note[] {
  const lost = new Map(
    [...texts].filter(([text]) => text !== '' && (values.get(text) ?? null) === null),
  );
  if (lost.size === 0) return [];
  return [
    note(
      `${listed([...lost.keys()].map(quoted))} ${lost.size === 1 ? 'is' : 'are'} read as missing (${counted(total(lost), 'student')})`,
    ),
  ];
}

/** Reads a column's cells as its kind says. Its notes do not repeat its header. */
export function readValues(plan: ColumnPlan, style: NumberStyle, known?: Profile): Column {
  const profile =
    (plan.kind === 'multi' ? lineListProfile(plan.cells) : null) ?? known ?? profileOf(plan.cells);
  const reading = readByKind(plan, profile, style);
  return {
    ...plan,
    values: profile.texts.map((text) => reading.values.get(text) ?? null),
    levels: reading.levels ?? [],
    notes: [
      ...(reading.notes ?? []),
      ...missingNote(profile.answers, reading, doubt),
      ...missingNote(profile.gaps, reading, fact),
    ],
  };
}
