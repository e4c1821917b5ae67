import type { LogEntry, LogItem, LogRequest } from '@trunkline/contracts';
import { NO_PROPS, ROOT, visibleChanges, visibleRevisionProps, type Props } from '@trunkline/domain';
import { inGrowingBatches } from '@trunkline/platform';
import type { Reading } from '../reading';

/** A log item before its properties and changed paths have been looked up. */
export type Mention = Pick<LogEntry, 'revision' | 'hasMerged' | 'subtractive'> | 'end-of-merged';

/** Fills in what was asked for of each revision, as far as the reader may see it. */
export async function* describeMentions(
  { platform, repository, head, access, changedPaths: changed }: Reading,
  mentions: AsyncIterable<Mention> | Iterable<Mention>,
  { changedPaths, propNames }: Pick<LogRequest, 'changedPaths' | 'propNames'>,
): AsyncGenerator<LogItem> {
  const seesAll = access.canReadTree(ROOT);
  // As in Subversion, the entries before a failure are still given.
  const failures: unknown[] = [];
  async function* upToFailure(): AsyncGenerator<Mention> {
    try {
      yield* mentions;
    } catch (error) {
      failures.push(error);
    }
  }
  for await (const batch of inGrowingBatches(upToFailure(), 1000)) {
    const revisions = batch.flatMap((mention) => (mention === 'end-of-merged' ? [] : [mention.revision]));
    const allProps = await platform.revisionProps.select(repository, head, revisions);
    const nextChanges = changedPaths || !seesAll ? changed.inTurn(repository, revisions) : undefined;
    for (const mention of batch) {
      if (mention === 'end-of-merged') {
        yield mention;
        continue;
      }
      const all = nextChanges ? await nextChanges() : [];
      const { changes, extent } = seesAll
        ? { changes: all, extent: 'all' as const }
        : visibleChanges(all, access);
      const props = visibleRevisionProps(allProps.get(mention.revision) ?? NO_PROPS, extent);
      yield {
        revision: mention.revision,
        hasMerged: mention.hasMerged,
        subtractive: mention.subtractive,
        props: propNames ? onlyNamed(props, propNames) : props,
        changes: changedPaths ? changes : [],
      };
    }
  }
  if (failures.length > 0) throw failures[0];
}

function onlyNamed(props: Props, names: readonly string[]): Props {
  for (const name of props.keys())
    if (!names.includes(name)) return new Map([...props].filter(([each]) => names.includes(each)));
  return props;
}
