import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { createStore, entries, update } from 'idb-keyval';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { classFromText, dealt } from '../../support/teams.ts';

const newClass = () => dealt(classFromText('Name,Grade\nAda Obi,70\nBo Lee,60\nCy Ng,50\n'), 1);

/** As in a browser, its entries are its own enumerable properties. */
class WebStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

/** Fresh modules on the shared database, as a new tab has. */
async function openTab() {
  vi.resetModules();
  const tab = {
    ...(await import('../../../src/store/document.ts')),
    ...(await import('../../../src/store/storage/autosave.ts')),
    ...(await import('../../../src/store/storage/classes.ts')),
    ...(await import('../../../src/store/storage/other-tabs.ts')),
    ...(await import('../../../src/store/storage/recover.ts')),
    ...(await import('../../../src/store/storage/state.ts')),
  };
  await tab.restore(null).catch(() => 'The gate is loaded before the next tab resets the modules.');
  tab.useDocument.subscribe(({ classroom }) => tab.autosave(classroom));
  async function saved(id = tab.getClassroom().id) {
    await tab.saverOf(id)?.save();
    await tab.refreshClasses();
    return tab.useStorage.getState();
  }
  const rename = (name) => tab.editClassroom('Rename', (classroom) => ({ ...classroom, name }));
  return { ...tab, saved, rename };
}

async function tabWithClass() {
  const tab = await openTab();
  tab.openClassroom(newClass());
  await tab.saved();
  return { tab, id: tab.getClassroom().id };
}

async function tabOn(id) {
  const tab = await openTab();
  await tab.recoverUnsaved();
  await tab.openClass(id);
  return tab;
}

const store = () => createStore('motley', 'classes');
const names = ({ classes }) => classes.map(({ name }) => name).toSorted();

function failWrites(name) {
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No', name);
  });
}

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('localStorage', new WebStorage());
  vi.stubGlobal('sessionStorage', new WebStorage());
});

afterEach(() => vi.restoreAllMocks());

test('several classes are saved as they change, and come back whole', async () => {
  const { tab, id } = await tabWithClass();
  for (const name of ['A', 'B', 'Art']) tab.rename(name);
  const art = tab.getClassroom();
  tab.openClassroom(newClass());
  await tab.saved(id);
  expect(names(await tab.saved())).toEqual(['Art', 'Biology']);
  expect((await tabOn(id)).getClassroom()).toEqual(art);
});

test('the roster is written only when it has changed', async () => {
  const { id } = await tabWithClass();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  const parts = () => put.mock.calls.map(([, key]) => key[1]);
  const tab = await tabOn(id);
  await tab.saved();
  expect(parts()).toEqual([]);
  tab.editRound('Move', (round) => ({ ...round, teams: [] }));
  await tab.saved();
  expect(parts()).toEqual(['body', 'head']);
  tab.editClassroom('Edit', (now) => ({ ...now, roster: { ...now.roster, fileName: 'new.csv' } }));
  tab.undo();
  await tab.saved();
  expect(parts().filter((part) => part === 'roster')).toHaveLength(2);
  expect((await tabOn(id)).getClassroom().roster.fileName).toBe('Biology.csv');
});

describe('two tabs', () => {
  test('an idle tab follows the other, into deletion too', async () => {
    const { tab, id } = await tabWithClass();
    const other = await tabOn(id);
    tab.rename('Art');
    await tab.saved();
    await other.catchUp();
    expect(other.getClassroom().name).toBe('Art');
    await tab.deleteClass(id);
    await other.catchUp();
    expect(other.useDocument.getState().classroom).toBeNull();
  });

  test('the slower one overwrites nothing, and can keep its work as a copy', async () => {
    const { tab, id } = await tabWithClass();
    const other = await tabOn(id);
    tab.rename('Mine');
    other.rename('Theirs');
    await tab.saved();
    await other.catchUp();
    expect((await other.saved()).unsaved).toMatchObject([{ trouble: 'changed' }]);
    expect(other.secureAll()).toBe(false);
    await other.keepAsCopy(id);
    await other.saved();
    const later = await tabOn(id);
    expect(later.getClassroom().name).toBe('Mine');
    expect(names(await later.saved())).toEqual(['Mine', 'Theirs']);
  });

  test('an edit does not bring back a class that the other deleted', async () => {
    const { tab, id } = await tabWithClass();
    await (await openTab()).deleteClass(id);
    tab.rename('Art');
    expect((await tab.saved()).unsaved).toMatchObject([{ trouble: 'deleted' }]);
    expect(await entries(store())).toEqual([]);
  });
});

describe('an edit whose write is lost as the page closes', () => {
  async function closeAfterEdit(tab) {
    const put = failWrites('AbortError');
    tab.rename('Last edit');
    expect(tab.secureAll()).toBe(true);
    await tab.saved();
    put.mockRestore();
  }
  const notes = () => Object.keys(localStorage).filter((key) => key.includes('unsaved'));

  test('is finished by the next page', async () => {
    const { tab, id } = await tabWithClass();
    await closeAfterEdit(tab);
    expect((await tabOn(id)).getClassroom().name).toBe('Last edit');
    expect(notes()).toEqual([]);
  });

  test('becomes a copy if another tab has written since', async () => {
    const { tab, id } = await tabWithClass();
    const other = await tabOn(id);
    await closeAfterEdit(tab);
    other.rename('Theirs');
    await other.saved();
    expect(names(await (await tabOn(id)).saved())).toEqual(['Last edit', 'Theirs']);
  });

  test('is dropped if another tab has deleted the class', async () => {
    const { tab, id } = await tabWithClass();
    await (await openTab()).deleteClass(id);
    await closeAfterEdit(tab);
    expect(notes()).toHaveLength(1);
    expect(names(await (await tabOn(id)).saved(id))).toEqual([]);
    expect(notes()).toEqual([]);
  });

  test('is erased with its class', async () => {
    const { tab, id } = await tabWithClass();
    await closeAfterEdit(tab);
    expect(notes()).toHaveLength(1);
    await (await openTab()).deleteClass(id);
    expect(notes()).toEqual([]);
  });
});

test.each([
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'blocked'],
])('a write that fails with %s is reported, held and tried again', async (error, trouble) => {
  const { tab, id } = await tabWithClass();
  const put = failWrites(error);
  tab.rename('Art');
  expect((await tab.saved()).unsaved).toMatchObject([{ trouble }]);
  tab.openClassroom(null);
  await tab.openClass(id);
  expect(tab.getClassroom().name).toBe('Art');
  await tab.saved();
  put.mockRestore();
  expect((await tab.saved()).unsaved).toEqual([]);
  expect((await tabOn(id)).getClassroom().name).toBe('Art');
});

test.each([
  ['body', (body) => ({ ...body, rounds: 7 }), 'It is damaged: rounds'],
  ['roster', () => undefined, 'It is damaged: roster'],
  ['head', () => 'rubbish', 'It is damaged: version'],
  ['head', (head) => ({ ...head, stamp: null }), 'It is damaged: the record'],
  ['head', (head) => ({ ...head, version: 2 }), 'A newer Motley saved it'],
])('a bad %s is reported and left as it is (%#)', async (part, spoil, cause) => {
  const { id } = await tabWithClass();
  await update([id, part], spoil, store());
  const before = await entries(store());
  const tab = await tabOn(id);
  expect(tab.useDocument.getState().classroom).toBeNull();
  expect(tab.useStorage.getState().unreadable?.cause).toContain(cause);
  expect(tab.useStorage.getState().classes).toHaveLength(1);
  expect(await entries(store())).toEqual(before);
});

test('deleting erases one class and its undo history, even in the middle of a write', async () => {
  const { tab, id: kept } = await tabWithClass();
  tab.openClassroom(newClass());
  tab.rename('Gone');
  await tab.deleteClass(tab.getClassroom().id);
  expect(tab.useDocument.getState()).toEqual({ classroom: null, past: [], future: [] });
  expect((await entries(store())).map(([[id]]) => id)).toEqual([kept, kept, kept]);
});
