/** Below this, a loop beats the call into native code. */
const SHORT_RUN = 48;

/** Copies `length` bytes between ranges that do not overlap. */
export function copyBytes(source: Buffer, from: number, target: Buffer, to: number, length: number): void {
  if (length > SHORT_RUN) source.copy(target, to, from, from + length);
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i] ?? 0;
}
