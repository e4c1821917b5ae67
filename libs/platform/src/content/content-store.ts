import type { RepositoryId } from '@trunkline/domain';
import { LRUCache } from 'lru-cache';
import type { Database } from '../database';
import { selectSizes } from './blob-table';
import { ContentReader } from './content-reader';
import type { PackStore } from './pack-store';
import type { Quota } from './quota';
import { Staging } from './staging';

const CACHE_BYTES = 64 * 1024 * 1024;

/** File content, by hash. Each repository's is its own, so a hash gives no way into another. */
export class ContentStore {
  private readonly cache = new LRUCache<string, Buffer>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ length }) => length + 256,
  });

  constructor(
    private readonly database: Database,
    private readonly packs: PackStore,
  ) {}

  of(repository: RepositoryId): ContentReader {
    return new ContentReader(
      { sql: this.database, packs: this.packs, repository },
      {
        get: (hash) => this.cache.get(`${repository}:${hash}`),
        set: (hash, bytes) => this.cache.set(`${repository}:${hash}`, ownMemory(bytes)),
      },
    );
  }

  /** Reads what is really stored, for checking it. */
  uncached(repository: RepositoryId): ContentReader {
    return new ContentReader({ sql: this.database, packs: this.packs, repository });
  }

  stage(repository: RepositoryId, quota?: Quota): Staging {
    return new Staging(this.database, this.packs, repository, this.of(repository), quota);
  }

  /** The bytes stored, for each repository that has any. */
  sizes(repositories: readonly RepositoryId[]): Promise<Map<RepositoryId, number>> {
    return selectSizes(this.database, repositories);
  }
}

/** A slice keeps all of its parent alive, which the cache's bound would not count. */
function ownMemory(bytes: Buffer): Buffer {
  if (bytes.buffer.byteLength <= bytes.length * 1.25) return bytes;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return copy;
}
