import { basename, join } from 'node:path';
import {
  mergeBetween,
  mergeBranch,
  mergeRevisions,
  originOf,
  partsOf,
  resolveRevision,
} from '@trunkline/client';
import type { Client, MergeOptions } from '@trunkline/client';
import { nameOf } from '@trunkline/domain';
import type { Command } from '../frame/command';
import type { Invocation } from '../frame/invocation';
import { depthOf } from '../frame/parse-depth';
import { rangesOf } from '../frame/parse-revision';
import type { Target } from '../frame/parse-target';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { sourceOf } from '../local/source-of';
import { acceptConflicts, choiceOf } from '../local/updating';
import { withClient } from '../local/with-client';

export const command: Command = {
  usage: [
    'SOURCE[@REV] [PATH]',
    '[-c M[,N...] | -r N:M ...] SOURCE[@REV] [PATH]',
    'SOURCE1[@REV] SOURCE2[@REV] [PATH]',
  ],
  options: [
    'revision',
    'change',
    'non-recursive',
    'depth',
    'quiet',
    'force',
    'dry-run',
    'record-only',
    'ignore-ancestry',
    'accept',
    'reintegrate',
    'allow-mixed-revisions',
    'json',
  ],
  async run(invocation) {
    const { options } = invocation;
    const targets = await invocation.targets();
    choiceOf(options);
    await withClient(invocation, 'write', async (client, reporter) => {
      try {
        await merge(invocation, client, targets, {
          depth: depthOf(options),
          force: options.force,
          isDryRun: options['dry-run'],
          recordsOnly: options['record-only'],
          ignoreAncestry: options['ignore-ancestry'],
          allowsMixedRevisions: options['allow-mixed-revisions'],
          resolve: () => acceptConflicts(invocation, client, reporter),
        });
      } finally {
        reporter.printSummary();
      }
    });
  },
};

async function merge(
  { options, cwd }: Invocation,
  client: Client,
  targets: readonly Target[],
  how: MergeOptions,
): Promise<void> {
  const [first, second, third, extra] = targets;
  const ranges = rangesOf(options);
  if (!first) throw notEnoughArguments();
  const other = (third ?? (second?.kind === 'url' || second?.peg !== undefined)) ? second : undefined;
  const place = other ? third : second;
  if (extra ?? place?.kind === 'url') throw usageError('The target of a merge must be one local path');
  if (other && ranges.length > 0)
    throw usageError('Revisions cannot be given with two sources; use SOURCE@REV');
  const file = place?.kind === 'path' ? place.path : await usualTarget(client, first, cwd);

  if (ranges.length > 0 && ranges.every(({ start, end }) => start === end)) return;
  const source = await sourceOf(client, first);
  if (other) return mergeBetween(client, source, await sourceOf(client, other), file, how);
  if (ranges.length === 0) return mergeBranch(client, source, file, how);
  const local = first.kind === 'path' ? await client.workingCopies.versioned(first.path) : undefined;
  const working = local && originOf(local.wc, local.node);
  const spans = [];
  for (const { start, end } of ranges) {
    if (end === undefined) throw usageError('Second revision required');
    spans.push({
      start: await resolveRevision(source.repository, start, working),
      end: await resolveRevision(source.repository, end, working),
    });
  }
  return mergeRevisions(client, source, spans, file, how);
}

/** The current folder, or a file in it that has the source's name. */
async function usualTarget(client: Client, source: Target, cwd: string): Promise<string> {
  const file = join(cwd, source.kind === 'url' ? nameOf(partsOf(source.url).path) : basename(source.path));
  const { wc, path } = await client.workingCopies.locate(file);
  return wc.find(path)?.present?.kind === 'file' ? file : cwd;
}
