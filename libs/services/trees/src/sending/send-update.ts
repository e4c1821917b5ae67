import type { UpdateRequest } from '@trunkline/contracts';
import { planUpdate, resolveRevision, type Edit, type ReportEntry } from '@trunkline/domain';
import type { Spool } from '@trunkline/formats';
import type { Reading } from '../reading';
import { sendPlan } from './send-plan';

/** A client sends its whole report before it reads a byte of the answer, so the report waits in a spool. */
export async function* sendUpdate(
  read: () => Promise<Reading>,
  request: UpdateRequest,
  report: AsyncIterable<ReportEntry>,
  spool: Spool,
): AsyncGenerator<Edit> {
  try {
    for await (const entry of report) await spool.write(Buffer.from(`${JSON.stringify(entry)}\n`));
    const reading = await read();
    resolveRevision(reading.head, request.revision);
    const plan = planUpdate(reading, request, entriesOf(spool));
    yield* sendPlan<never>(reading, plan, { props: 'entry', text: request.textDeltas ? 'delta' : 'outline' });
  } finally {
    await spool.dispose();
  }
}

async function* entriesOf(spool: Spool): AsyncGenerator<ReportEntry> {
  let rest = Buffer.alloc(0);
  for await (const chunk of spool.read()) {
    rest = Buffer.concat([rest, chunk]);
    for (let end; (end = rest.indexOf('\n')) >= 0; rest = rest.subarray(end + 1)) {
      yield JSON.parse(rest.toString('utf8', 0, end)) as ReportEntry;
    }
  }
}
