/**
 * Ends a dump that could not be finished. The format has no end marker, so a loader would take one that stops between
 * two records for whole, and commit part of a revision. A header line without a colon makes every loader fail.
 */
export const BROKEN_DUMP_MARK = '\nThe dump failed here and is incomplete\n';
