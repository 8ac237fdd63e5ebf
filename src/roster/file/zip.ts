import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { checkBytes } from '../limits.ts';
import { RosterError } from '../roster-error.ts';

/** A zip's files by name, without folders and without what a Mac adds. */
export type Zip = ReadonlyMap<string, Uint8Array>;

const MOST_FILES = 10_000;
/** Small enough that one step of a zip bomb unpacks to a few megabytes. */
const STEP = 8192;
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\.)|\/$/;
const DAMAGED =
  'The file is damaged or protected by a password. Download it again, or save it without the password.';

/** The sizes that the zip's directory claims. */
function listSizes(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let [unpacked, files] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (++files > MOST_FILES)
        throw new RosterError(
          'The zip holds more than 10,000 files. Unzip it and choose the roster.',
        );
      checkBytes((unpacked += originalSize), 'Unpacked, the file');
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** Unpacks in steps, because a directory can lie about the sizes. */
function unpackAll(bytes: Uint8Array, sizes: ReadonlyMap<string, number>): Zip {
  const files = new Map<string, Uint8Array>();
  const stream = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || CLUTTER.test(file.name) || files.has(file.name)) return;
    const contents = new Uint8Array(size);
    let filled = 0;
    file.ondata = (error, chunk, final) => {
      if (error || filled + chunk.length > size) throw new RosterError(DAMAGED);
      contents.set(chunk, filled);
      filled += chunk.length;
      if (final && filled === size) files.set(file.name, contents);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP)
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  if ([...sizes.keys()].some((name) => !CLUTTER.test(name) && !files.has(name)))
    throw new RosterError(DAMAGED);
  return files;
}

export function openZip(bytes: Uint8Array): Zip {
  try {
    return unpackAll(bytes, listSizes(bytes));
  } catch (error) {
    throw error instanceof RosterError ? error : new RosterError(DAMAGED);
  }
}
