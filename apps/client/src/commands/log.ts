import {
  locate,
  originOf,
  resolveRevision,
  urlAt,
  type Client,
  type LogRequest,
  type Source,
} from '@trunkline/client';
import {
  ErrorCode,
  joinPaths,
  PropName,
  ROOT,
  SvnError,
  toPath,
  type Interval,
  type Path,
  type Revision,
} from '@trunkline/domain';
import type { Command } from '../frame/command';
import type { Invocation } from '../frame/invocation';
import type { Options } from '../frame/options';
import { rangesOf } from '../frame/parse-revision';
import type { Target } from '../frame/parse-target';
import { usageError } from '../frame/usage-error';
import { sourceOf } from '../local/source-of';
import { listing } from '../remote/listing';
import { LogPrinter, SEPARATOR } from '../remote/log-printer';
import { withReader } from '../remote/with-reader';

export const command: Command = {
  usage: ['[PATH][@REV]', 'URL[@REV] [PATH...]'],
  options: [
    'revision',
    'change',
    'when',
    'quiet',
    'verbose',
    'use-merge-history',
    'targets',
    'stop-on-copy',
    'incremental',
    'xml',
    'json',
    'limit',
    'with-all-revprops',
    'with-no-revprops',
    'with-revprop',
    'search',
    'diff',
    'depth',
    'extensions',
  ],
  async run(invocation) {
    const { options, output } = invocation;
    const [target, ...below] = (await invocation.targets({ fallback: '.' })) as [Target, ...Target[]];
    if (target.kind === 'path' && below.length > 0) {
      throw new SvnError(
        ErrorCode.UnsupportedFeature,
        'When specifying working copy paths, only one target may be given',
      );
    }
    if (options.diff && (options.quiet ?? options.xml ?? options.json ?? below[0])) {
      throw usageError("'diff' goes with neither 'quiet', 'xml', 'json' nor paths after a URL");
    }
    const paths = below.length === 0 ? [ROOT] : below.map(relativePathOf);
    const interval =
      options.when === undefined
        ? undefined
        : (await import('../remote/revisions-when')).intervalOf(options.when);
    let limit = limitOf(options);
    const asked = {
      changedPaths: options.verbose,
      stopOnCopy: options['stop-on-copy'],
      includeMerged: options['use-merge-history'],
      propNames: propNamesOf(options),
    };

    await listing(invocation, 'log', (items) =>
      withReader(invocation, async (client) => {
        const printer = new LogPrinter(invocation, items);
        const source = await sourceOf(client, target);
        for (const range of await rangesFor(invocation, client, target, source)) {
          if (limit === 0) break;
          const count = await printRange(
            invocation,
            printer,
            source,
            { ...asked, ...range, paths, limit },
            interval,
          );
          if (limit !== undefined) limit -= count;
        }
      }),
    );
    if (!options.incremental && !options.xml && !options.json) output.line(SEPARATOR, output.colors.dim);
  },
};

/** The request's paths start at the source. Gives how many revisions were looked at. */
async function printRange(
  invocation: Invocation,
  printer: LogPrinter,
  source: Source,
  asked: LogRequest,
  interval: Interval | undefined,
): Promise<number> {
  const { repository } = source;
  const between = async (start: Revision, end: Revision): Promise<LogRequest> => {
    const { path } = await locate(repository, source, Math.max(start, end));
    return { ...asked, start, end, paths: asked.paths.map((below) => joinPaths(path, below)) };
  };
  let request = await between(asked.start, asked.end);
  const wanted =
    interval &&
    (await (await import('../remote/revisions-when')).revisionsWhen(repository, request, interval));
  if (wanted?.length === 0) return 0;
  if (wanted)
    request = { ...(await between(wanted[0] as Revision, wanted.at(-1) as Revision)), limit: undefined };

  const chosen = wanted && new Set(wanted);
  let [count, depth, isChosen] = [0, 0, true];
  for await (const item of repository.log(request)) {
    if (depth === 0 && item !== 'end-of-merged') {
      isChosen = chosen?.has(item.revision) ?? true;
      if (isChosen) count++;
    }
    if (
      isChosen &&
      printer.print(item) &&
      invocation.options.diff &&
      item !== 'end-of-merged' &&
      item.revision > 0
    ) {
      await printDiff(invocation, source, item.revision);
    }
    depth += item === 'end-of-merged' ? -1 : Number(item.hasMerged);
    if (invocation.output.closed) break;
  }
  return count;
}

async function printDiff(invocation: Invocation, source: Source, revision: Revision): Promise<void> {
  const {
    options: { depth, extensions },
    output,
  } = invocation;
  const target = `${urlAt(source.repository.rootUrl, source.path)}@${source.revision}`;
  const { command: diff } = await import('./diff');
  output.line();
  await diff.run(invocation.nested([target], { change: [String(revision)], depth, extensions }));
  output.line();
}

async function rangesFor(
  { options }: Invocation,
  client: Client,
  target: Target,
  { repository, revision }: Source,
): Promise<{ start: Revision; end: Revision }[]> {
  const ranges = rangesOf(options);
  if (options.change && options.revision) throw usageError('-c and -r are mutually exclusive');
  // What happened at some time does not depend on how far a working copy has been updated.
  const start =
    options.when !== undefined && target.peg === undefined ? await repository.latestRevision() : revision;
  if (ranges.length === 0) return [{ start, end: 0 }];

  const local = target.kind === 'path' ? await client.workingCopies.versioned(target.path) : undefined;
  const working = local && originOf(local.wc, local.node);
  const resolved = [];
  for (const range of ranges) {
    const from = await resolveRevision(repository, range.start, working);
    const to = await resolveRevision(repository, range.end ?? from, working);
    if (!range.isChange) resolved.push({ start: from, end: to });
    else resolved.push(from < to ? { start: from + 1, end: to } : { start: from, end: to + 1 });
  }
  return resolved;
}

function relativePathOf(target: Target): Path {
  if (target.kind === 'path' && !/^(\/|\.\.(\/|$))/.test(target.shown)) return toPath(target.shown);
  throw usageError('Only relative paths can be specified after a URL for log');
}

function limitOf({ limit }: Options): number | undefined {
  if (limit === undefined) return undefined;
  if (!/^-?\d{1,15}$/.test(limit)) throw usageError('Non-numeric limit argument given');
  if (Number(limit) > 0) return Math.min(Number(limit), 2 ** 31 - 1);
  throw new SvnError(ErrorCode.IncorrectParameters, 'Argument to --limit must be positive');
}

function propNamesOf(options: Options): string[] | undefined {
  const chosen = (['with-all-revprops', 'with-no-revprops', 'with-revprop'] as const).find(
    (name) => options[name],
  );
  if (chosen && !options.xml && !options.json) throw usageError(`'${chosen}' option only valid in XML mode`);
  if (chosen) return chosen === 'with-all-revprops' ? undefined : (options['with-revprop'] ?? []);
  return [PropName.Author, PropName.Date, ...(options.quiet ? [] : [PropName.Log])];
}
