const SVN_DATE = /^(\d{4})-(\d\d?)-(\d\d?)T(\d\d?):(\d\d?):(\d\d?)\.(\d{1,6})Z$/;

/** Microseconds since 1970, which a double holds exactly until the year 2255. */
export type Microseconds = number;

/** As in `svn:date`: `2024-03-06T09:30:00.000000Z`. */
export function formatSvnDate(time: Microseconds): string {
  const seconds = Math.floor(time / 1e6);
  const fraction = String(time - seconds * 1e6).padStart(6, '0');
  return `${new Date(seconds * 1000).toISOString().slice(0, 19)}.${fraction}Z`;
}

/** `undefined` if the text is no date: a stored `svn:date` may be missing or malformed. */
export function parseSvnDate(text: string | undefined): Microseconds | undefined {
  const fields = SVN_DATE.exec(text ?? '');
  if (!fields) return undefined;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, micros = 0] = fields
    .slice(1)
    .map(Number);
  if (month < 1 || month > 12 || day < 1 || day > 31 || hour > 23 || minute > 59 || second > 60) {
    return undefined;
  }
  return Date.UTC(year, month - 1, day, hour, minute, second) * 1000 + micros;
}
