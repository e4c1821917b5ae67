/** An ISO 8601 time without its fraction of a second. */
export function toTheSecond(time: string): string {
  return time.replace(/\.\d+/, '');
}
