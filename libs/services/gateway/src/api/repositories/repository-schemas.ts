import { z } from 'zod';
import type { Repository, TrashedRepository } from '../../catalog';
import { bodySchema, lineSchema, repositoryIdSchema } from '../field-schemas';
import { pageQuery } from '../paging/page';

const settings = {
  anonymous: z.enum(['none', 'read', 'write']).describe('The most that someone not signed in may do'),
  revpropChanges: z.enum(['none', 'log', 'all']).describe('Which revision properties may change'),
  lockBreaking: z.enum(['admins', 'stale', 'anyone']).describe("Who may break or steal another's lock"),
  leaseSeconds: z.number().positive().describe('How long a lock stays fresh without being used'),
  onLapse: z.enum(['mark', 'release']).describe('What becomes of a lock whose lease lapses'),
  lockRequired: z
    .array(lineSchema())
    .max(100)
    .describe('Patterns for files that can be changed only under a lock'),
};

const summary = {
  name: z.string(),
  team: z.string().optional(),
  ...settings,
  hasAuthz: z.boolean().describe('Whether access rules are set'),
};

export const repositorySchema = z.object(summary).meta({ id: 'Repository' });
export type RepositoryView = z.infer<typeof repositorySchema>;

export const detailsSchema = z
  .object({ ...summary, uuid: z.string(), youngestRevision: z.int() })
  .meta({ id: 'RepositoryDetails' });
export type RepositoryDetails = z.infer<typeof detailsSchema>;

export const trashedSchema = z
  .object({ id: z.int(), name: z.string(), trashedAt: z.iso.datetime() })
  .meta({ id: 'TrashedRepository' });
export type TrashedView = z.infer<typeof trashedSchema>;

export const newRepositorySchema = bodySchema({ name: z.string(), team: lineSchema().optional() });
export const settingsChangeSchema = bodySchema(settings).partial();
export const restoreSchema = bodySchema({ name: z.string().optional().describe('A new name') });

export const repositoriesQuery = pageQuery(lineSchema());
export type RepositoriesQuery = z.infer<typeof repositoriesQuery>;

export const trashQuery = pageQuery(repositoryIdSchema);
export type TrashQuery = z.infer<typeof trashQuery>;

export function repositoryViewOf({ name, team, settings, accessRules }: Repository): RepositoryView {
  return { name, team, ...settings, hasAuthz: accessRules !== undefined };
}

export function trashedViewOf({ id, name, trashedAt }: TrashedRepository): TrashedView {
  return { id, name, trashedAt: trashedAt.toISOString() };
}
