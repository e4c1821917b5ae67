import {
  blame,
  ClientErrorCode,
  originOf,
  resolveRevision,
  type Blame,
  type Client,
} from '@trunkline/client';
import { ErrorCode, hasCode, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import type { Invocation } from '../frame/invocation';
import { rangeOf } from '../frame/parse-revision';
import type { Target } from '../frame/parse-target';
import { notEnoughArguments } from '../frame/usage-error';
import { diffStyleOf } from '../local/diff-style';
import { sourceOf } from '../local/source-of';
import { forEachTarget } from '../local/with-client';
import { listing } from '../remote/listing';
import { withReader } from '../remote/with-reader';
import { shownDate } from '../terminal/shown-date';
import { xmlCommit, xmlElement } from '../terminal/xml';

const TOLERATED = {
  codes: [ErrorCode.NotFound, ErrorCode.NotFile, ClientErrorCode.NoSuchNode],
  summary: "Could not perform blame on all targets because some targets don't exist",
};
const DATE_WIDTH = 44;

export const command: Command = {
  usage: ['[-r M:N] TARGET[@REV]...'],
  options: ['revision', 'verbose', 'incremental', 'xml', 'json', 'extensions', 'force'],
  async run(invocation) {
    const { options, output } = invocation;
    const targets = await invocation.targets();
    if (targets.length === 0) throw notEnoughArguments();
    const failure = await listing(invocation, 'blame', (items) =>
      withReader(invocation, (client) =>
        forEachTarget(invocation, targets, TOLERATED, async (target) => {
          const path = target.kind === 'url' ? target.url : target.shown;
          const found = await blameOf(invocation, client, target).catch((error: unknown) => {
            if (!hasCode(error, ClientErrorCode.IsBinaryFile)) throw error;
            output.note(`Skipping binary file (use --force to treat as text): '${path}'`);
          });
          if (!found) return;
          const { lines, approximate } = found;
          if (options.json)
            items.push({
              path,
              approximate,
              lines: lines.map(({ text, by }) => ({ ...by, text: text.toString() })),
            });
          else if (options.xml) output.line(xmlOf(path, found));
          else await output.bytes(textOf(found, options.verbose ?? false));
          if (approximate)
            output.note(
              `tl: warning: a revision moved so many lines of '${path}' that some are put down to it wrongly`,
            );
        }),
      ),
    );
    if (failure) throw failure;
  },
};

/** Without a revision, a local file is taken with its local changes. */
async function blameOf({ options }: Invocation, client: Client, target: Target): Promise<Blame> {
  const range = rangeOf(options);
  const source = await sourceOf(client, target, range?.end ?? range?.start);
  const local = target.kind === 'path' ? await client.workingCopies.versioned(target.path) : undefined;
  const start =
    range?.end === undefined
      ? 0
      : await resolveRevision(source.repository, range.start, local && originOf(local.wc, local.node));
  if (start > source.revision)
    throw new SvnError(ErrorCode.UnsupportedFeature, 'tl cannot blame a range that runs backwards');

  const stats = range || target.peg !== undefined ? undefined : local?.wc.inspect(local.node);
  const localText =
    local && stats?.isFile() ? Buffer.concat([...local.wc.workingText(local.node, stats)]) : undefined;
  return blame(source, { start, localText, essence: diffStyleOf(options).essence, force: options.force });
}

function textOf({ lines }: Blame, verbose: boolean): Buffer {
  const width = lines.reduce((widest, { by }) => Math.max(widest, String(by?.revision ?? '').length), 6);
  const lineEnd = Buffer.from('\n');
  return Buffer.concat(
    lines.flatMap(({ text, by: { revision = '-', author = '-', date } = {} }) => {
      const more = verbose
        ? `${author.padStart(10)} ${date ? shownDate(date) : '-'.padStart(DATE_WIDTH)}`
        : author.slice(0, 10).padStart(10);
      return [Buffer.from(`${String(revision).padStart(width)} ${more} `), text, lineEnd];
    }),
  );
}

function xmlOf(path: string, { lines }: Blame): string {
  const entries = lines.map(({ by }, index) =>
    xmlElement('entry', { 'line-number': index + 1 }, [by && xmlCommit(by)]),
  );
  return xmlElement('target', { path }, entries);
}
