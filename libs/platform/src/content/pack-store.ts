import type { RepositoryId } from '@trunkline/domain';

/** Write-once files that hold the content of large commits. */
export interface PackStore {
  /** `id` is a UUID that no pack has; a random one by default. */
  create(repository: RepositoryId, id?: string): Promise<PackWriter>;
  read(repository: RepositoryId, pack: string, offset: number, length: number): Promise<Buffer>;
  /** Does nothing if there is no such pack. */
  remove(repository: RepositoryId, pack: string): Promise<void>;
}

export interface PackWriter {
  /** A UUID. */
  readonly id: string;
  /** One call at a time. */
  append(pieces: readonly Buffer[]): Promise<void>;
  /** Once this resolves, the pack is readable and survives a power cut. */
  seal(): Promise<void>;
  /** Removes a pack that no row will name. */
  discard(): Promise<void>;
}
