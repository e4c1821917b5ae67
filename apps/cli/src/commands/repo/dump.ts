import { Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { getRepository } from '../../migration/find-repository';
import { revisionOption, type RevisionRange } from '../../migration/revision-range';
import { megabytes, withProgressBar, type ProgressBar } from '../../terminal/progress-bar';
import { writeOutput } from '../../terminal/write-output';

interface DumpFlags {
  readonly revision?: RevisionRange;
  readonly incremental?: boolean;
  readonly deltas?: boolean;
}

const REVISION_HEADER = '\nRevision-number: ';

export function dumpCommand(): Command {
  return new Command('dump')
    .description("write a repository's history as a dump that svnadmin loads")
    .argument('<name>', 'the repository')
    .argument('[file]', "packed with gzip if it ends in .gz; '-' is standard output", '-')
    .addOption(revisionOption('dump only these revisions'))
    .option('--incremental', 'give only the changes of the first revision, not its whole tree')
    .option('--deltas', 'give texts as differences, in format 3')
    .action(async (name: string, file: string, { revision, ...form }: DumpFlags, command: Command) => {
      const { api, output } = await connect(command);
      const { downloadDump } = await import('../../migration/download-dump');
      const { youngestRevision } = await getRepository(api, name);
      const from = revision?.from === 'HEAD' ? youngestRevision : (revision?.from ?? 0);
      const to = revision?.to ?? youngestRevision;
      await withProgressBar(`Dumping ${name}`, to - from + 1, (bar) => {
        const dump = downloadDump(api, name, { from, to, ...form });
        const shown = bar ? showing(dump, bar, from, to) : dump;
        return writeOutput(file, /\.gz$/i.test(file) ? packed(shown) : shown);
      });
      if (file === '-') return;
      output.result({ name, file, from, to }, `Dumped revisions ${from} to ${to} of '${name}' into ${file}.`);
    });
}

async function* packed(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const gzip = createGzip();
  yield* Readable.from(bytes)
    .on('error', (error) => gzip.destroy(error))
    .pipe(gzip);
}

/** A glance at the headers is enough for a bar, though a file's text could look like one. */
async function* showing(
  dump: AsyncIterable<Buffer>,
  bar: ProgressBar,
  from: number,
  to: number,
): AsyncGenerator<Buffer> {
  let [revision, size] = [from, 0];
  for await (const chunk of dump) {
    const at = chunk.lastIndexOf(REVISION_HEADER);
    const start = at + REVISION_HEADER.length;
    const seen = at < 0 ? NaN : parseInt(chunk.toString('latin1', start, start + 10));
    if (seen > revision && seen <= to) revision = seen;
    size += chunk.length;
    bar.update(revision - from, `revision ${revision}, ${megabytes(size)}`);
    yield chunk;
  }
}
