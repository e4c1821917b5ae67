import { createHmac, randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { LRUCache } from 'lru-cache';

/** Argon2id, which is slow on purpose, with a memory of recent successes so that not every request pays for it. */
export class PasswordHasher {
  private readonly key = randomBytes(32);
  private readonly successes = new LRUCache<string, true>({ max: 10_000, ttl: 15 * 60_000 });

  hash(password: string): Promise<string> {
    return hash(password);
  }

  /**
   * A success is remembered together with the stored hash, so it counts for nothing once the password has changed.
   * Without a stored hash the answer is no, after the same work as for a wrong password.
   */
  async matches(password: string, storedHash: string | undefined): Promise<boolean> {
    if (storedHash === undefined) {
      await this.hash(password);
      return false;
    }
    const attempt = createHmac('sha256', this.key).update(`${storedHash}\0${password}`).digest('base64');
    if (this.successes.get(attempt)) return true;
    const matches = await verify(storedHash, password);
    if (matches) this.successes.set(attempt, true);
    return matches;
  }
}
