import { createCipheriv, hash } from 'node:crypto';

/** Gives bytes that neither compress nor repeat, and are the same for the same seed. Each call carries on from the last. */
export function noise(seed: string) {
  const cipher = createCipheriv('aes-256-ctr', hash('sha256', seed, 'buffer'), Buffer.alloc(16));
  return (length: number) => cipher.update(Buffer.alloc(length));
}
