/** For bytes that go into a cache: a slice keeps all of its parent alive, which the cache's bound would not count. */
export function ownMemory(bytes: Buffer): Buffer {
  if (bytes.buffer.byteLength <= bytes.length * 1.25) return bytes;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return copy;
}
