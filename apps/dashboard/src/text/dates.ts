/** The browser's, in which questions about time are understood and times are shown. */
export const TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const moments = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });

export function momentOf(time: string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? time : moments.format(date);
}

/** Of a calendar day such as `2024-03-01`. */
export function dayOf(day: string): string {
  return days.format(new Date(day));
}
