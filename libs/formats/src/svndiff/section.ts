// In versions 1 and 2 a section is its original length, then its bytes: raw if they have that very length, and
// otherwise a zlib stream (1) or an LZ4 block (2).

import { constants, deflateSync, inflateSync } from 'node:zlib';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { compressSync, uncompressSync } from 'lz4-napi';
import { encodeVarints, VarintReader } from './varint';
import type { SvndiffVersion } from './version';

/** A shorter section saves too little to be worth a compressor's start-up. */
const MIN_COMPRESSED_SIZE = 512;

/** `lz4-napi` puts the original length before a block, as a little-endian 32-bit integer. */
const LZ4_PREFIX_SIZE = 4;

/** The pieces of a section as sent. */
export function packSection(bytes: Buffer, version: SvndiffVersion): Buffer[] {
  if (version === 0) return [bytes];
  const packed = bytes.length < MIN_COMPRESSED_SIZE ? bytes : compress(bytes, version);
  return [encodeVarints(bytes.length), packed.length < bytes.length ? packed : bytes];
}

/** Never inflates more than `limit` bytes. */
export function unpackSection(section: Buffer, version: SvndiffVersion, limit: number): Buffer {
  if (version === 0) return section;
  const reader = new VarintReader(section);
  const size = reader.readVarint();
  if (size === undefined) throw badSize('is missing');
  if (size > limit) throw badSize('is too large');

  const packed = section.subarray(reader.offset);
  if (packed.length === size) return packed;
  const bytes = decompress(packed, version, size);
  if (bytes.length !== size) throw badSize('does not match the data');
  return bytes;
}

function compress(bytes: Buffer, version: 1 | 2): Buffer {
  return version === 1
    ? deflateSync(bytes, { level: constants.Z_BEST_SPEED })
    : compressSync(bytes).subarray(LZ4_PREFIX_SIZE);
}

function decompress(packed: Buffer, version: 1 | 2, size: number): Buffer {
  try {
    if (version === 1) {
      // Room to spare lets zlib finish in its first output buffer.
      return inflateSync(packed, { maxOutputLength: size || 1, chunkSize: size + constants.Z_MIN_CHUNK });
    }
    const block = Buffer.allocUnsafe(LZ4_PREFIX_SIZE + packed.length);
    block.writeUInt32LE(size);
    packed.copy(block, LZ4_PREFIX_SIZE);
    return uncompressSync(block);
  } catch (cause) {
    const code = version === 1 ? ErrorCode.StreamMalformed : ErrorCode.Lz4Decompression;
    throw new SvnError(code, 'Decompression of svndiff data failed', { cause });
  }
}

function badSize(fault: string): SvnError {
  return new SvnError(
    ErrorCode.SvndiffCompressedData,
    `The original size of compressed svndiff data ${fault}`,
  );
}
