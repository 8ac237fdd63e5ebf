import { gunzipSync } from 'fflate';
import { InstanceError } from './instance.ts';

/** Deflate cannot shrink anything by more than this. */
const GREATEST_RATIO = 1032;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** Unzips gzipped bytes, and passes any others through. */
export function unzip(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    // fflate trusts the length in the trailer and skips its checksum, so a changed digit would pass.
    const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8, 8);
    if (trailer.getUint32(4, true) <= GREATEST_RATIO * bytes.length) {
      const plain = gunzipSync(bytes);
      if (crc32(plain) === trailer.getInt32(0, true)) return plain;
    }
  } catch {
    // Every kind of damage gets the one message below.
  }
  throw new InstanceError('The file is gzipped, but damaged or cut short.');
}
