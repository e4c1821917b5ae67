/** A name to match exactly, or a glob for one name. The glob `**` stands for any number of names, or none. */
export type SegmentPattern = string | { readonly glob: string };

/** The paths that a section is about, from the root down. Equal patterns describe the same rule. */
export type PathPattern = readonly SegmentPattern[];

export const ANY_DEPTH = '**';

/** A text that two patterns share exactly if they are equal. */
export function patternKey(pattern: PathPattern): string {
  return JSON.stringify(pattern);
}
