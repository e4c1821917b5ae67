/** How far below a folder an operation or a working copy reaches, shallowest first. */
export const DEPTHS = ['empty', 'files', 'immediates', 'infinity'] as const;

export type Depth = (typeof DEPTHS)[number];

export function isDeeper(a: Depth, b: Depth): boolean {
  return DEPTHS.indexOf(a) > DEPTHS.indexOf(b);
}
