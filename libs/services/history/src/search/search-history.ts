import type { HistoryHit, HitKey, SearchRequest } from '@trunkline/contracts';
import type { RepositoryId } from '@trunkline/domain';
import { UNDATED } from '../indexing/revision-columns';
import type { Inquiry } from '../inquiry';
import { findRevisions, type Found } from './find-revisions';
import { selectChanges } from './select-changes';
import type { Selection } from './selection';
import { summarizeRevisions } from './summarize-revisions';

const CHANGES_SHOWN = 20;
const BEYOND_ANY_REVISION = 2 ** 31 - 1;

interface Candidate extends Found {
  readonly inquiry: Inquiry;
  readonly selection: Selection;
}

/** One page of hits from any number of repositories. Only those that make the page are described. */
export async function searchHistory(
  inquiries: AsyncIterable<Inquiry>,
  request: SearchRequest,
): Promise<HistoryHit[]> {
  const { order, limit } = request;
  const page: Candidate[] = [];
  for await (const inquiry of inquiries) {
    const selection = await selectChanges(inquiry, request);
    const after = request.after && placeAfter(request.after, inquiry.repository, order);
    let wanted = limit;
    for await (const batch of findRevisions(inquiry, request, selection, { order, after, expected: limit })) {
      page.push(...batch.slice(0, wanted).map((found) => ({ ...found, inquiry, selection })));
      if ((wanted -= batch.length) <= 0) break;
    }
    if (order === 'date') page.sort(latestFirst).splice(limit);
  }

  const hits = new Map<Candidate, HistoryHit>();
  for (const selection of new Set(page.map((candidate) => candidate.selection))) {
    const own = page.filter((candidate) => candidate.selection === selection);
    const [{ inquiry }, revisions] = [own[0]!, own.map(({ revision }) => revision)];
    const [summaries, selected] = await Promise.all([
      summarizeRevisions(inquiry, revisions),
      selection.changesOf(revisions, { limit: CHANGES_SHOWN }),
    ]);
    for (const candidate of own) {
      const { changes = [], count = 0 } = selected.get(candidate.revision) ?? {};
      const summary = summaries.get(candidate.revision)!;
      hits.set(candidate, { ...summary, repository: inquiry.repository, changes, changeCount: count });
    }
  }
  return page.map((candidate) => hits.get(candidate)!);
}

function latestFirst(a: Candidate, b: Candidate): number {
  return b.time - a.time || b.inquiry.repository - a.inquiry.repository || b.revision - a.revision;
}

/** Where one repository goes on after a hit that may be another's. At one time, a higher id comes first. */
function placeAfter(key: HitKey, repository: RepositoryId, order: SearchRequest['order']): Found {
  const { time = UNDATED, revision } = key;
  if (order === 'revision' || repository === key.repository) return { time, revision };
  return { time, revision: repository < key.repository ? BEYOND_ANY_REVISION : 0 };
}
