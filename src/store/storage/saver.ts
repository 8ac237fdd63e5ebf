import type { Classroom } from '../../classroom/classroom.ts';
import { newId } from '../../classroom/document.ts';
import type { Roster } from '../../roster/roster.ts';
import {
  type Clash,
  clashOf,
  headOf,
  readStamp,
  type Save,
  type Stamp,
  writeClass,
} from './database.ts';
import { forgetUnsaved, noteUnsaved } from './notes.ts';

/** Why a class is not being saved. */
export type Trouble = Clash | 'full' | 'blocked';

function troubleOf(error: unknown): Trouble {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

/** Keeps the stored copy of one class up to date: at once, and one write at a time. */
export class Saver {
  trouble: Trouble | null = null;

  private readonly writer = newId();
  private edits: number;
  private savedEdits = 0;
  /** The roster that the store is known to hold. */
  private storedRoster: Roster | null;
  private writing: Promise<void> | null = null;

  /** `base` is the stamp that the class was read with, or null for one that is not stored yet. */
  constructor(
    public classroom: Classroom,
    private base: Stamp | null,
    private readonly onWritten: (saver: Saver) => void,
  ) {
    this.edits = base ? 0 : 1;
    this.storedRoster = base && classroom.roster;
  }

  get unsaved(): boolean {
    return this.savedEdits < this.edits;
  }

  /** Takes the latest state. Resolves once that is stored, or `trouble` says why it is not. */
  save(classroom = this.classroom): Promise<void> {
    if (classroom !== this.classroom) this.edits++;
    this.classroom = classroom;
    if (this.unsaved) this.writing ??= this.drain();
    return this.writing ?? Promise.resolve();
  }

  /** For a page that may be closing. False when work would be lost with it. */
  secure(): boolean {
    if (!this.unsaved) return true;
    // A phone closes tabs without asking. The note of a clash then comes back as a copy.
    if (this.trouble === 'changed') noteUnsaved(this.nextSave());
    return this.trouble === null && noteUnsaved(this.nextSave());
  }

  forgetNote(): void {
    forgetUnsaved(this.classroom.id, this.writer);
  }

  async clash(): Promise<Clash | null> {
    return clashOf(await readStamp(this.classroom.id), this.base, this.writer);
  }

  private nextSave(): Save {
    const { roster, ...body } = this.classroom;
    const head = headOf(this.classroom, { writer: this.writer, edit: this.edits });
    return {
      head,
      base: this.base,
      body,
      roster: roster === this.storedRoster ? undefined : roster,
    };
  }

  private async drain(): Promise<void> {
    do await this.writeLatest();
    while (this.unsaved && !this.trouble);
    this.writing = null;
    if (!this.unsaved) this.forgetNote();
    this.onWritten(this);
  }

  private async writeLatest(): Promise<void> {
    const { roster } = this.classroom;
    const save = this.nextSave();
    if (save.roster) this.storedRoster = null;
    this.trouble = await writeClass(save).catch(troubleOf);
    if (this.trouble) return;
    this.base = save.head.stamp;
    this.savedEdits = save.head.stamp.edit;
    this.storedRoster = roster;
  }
}
