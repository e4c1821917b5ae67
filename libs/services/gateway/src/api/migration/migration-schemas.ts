import { toPath } from '@trunkline/domain';
import { z } from 'zod';

const revision = z.coerce.number().int().min(0);

export const loadQuery = z.strictObject({
  uuid: z.enum(['force', 'ignore']).optional(),
  props: z.enum(['strict', 'normalize', 'verbatim']).optional(),
  parent: z.string().transform(toPath).optional(),
  from: revision.optional(),
  to: revision.optional(),
  resume: z.stringbool().optional(),
});

export const loadResultSchema = z.object({ loaded: z.int(), revision: z.int() });

export const dumpQuery = z.strictObject({
  from: revision.optional(),
  to: revision.optional(),
  incremental: z.stringbool().optional(),
  deltas: z.stringbool().optional(),
});

export type DumpQuery = z.output<typeof dumpQuery>;
