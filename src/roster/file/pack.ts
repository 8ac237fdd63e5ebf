import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { checkBytes, MAX_BYTES } from '../limits.ts';
import { RosterError } from '../roster-error.ts';

/** A file as compact text that survives JSON. */
export function pack(bytes: Uint8Array): string {
  return btoa(strFromU8(deflateSync(bytes, { level: 1 }), true));
}

export function unpack(packed: string): Uint8Array {
  let bytes: Uint8Array;
  try {
    // A fixed buffer bounds what a damaged class file can unpack to.
    bytes = inflateSync(strToU8(atob(packed), true), { out: new Uint8Array(MAX_BYTES + 1) });
  } catch {
    throw new RosterError('The class’s copy of the file is damaged. Open the file again.');
  }
  checkBytes(bytes.length);
  return bytes.slice();
}
