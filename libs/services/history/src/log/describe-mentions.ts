import type { ChangedPath, LogEntry, LogItem, LogRequest } from '@trunkline/contracts';
import {
  NO_PROPS,
  ROOT,
  visibleChanges,
  visibleRevisionProps,
  type Change,
  type VisibleChanges,
} from '@trunkline/domain';
import { inBatches } from '@trunkline/platform';
import type { Reading } from '../reading';

/** A log item before its properties and changed paths have been looked up. */
export type Mention = Pick<LogEntry, 'revision' | 'hasMerged' | 'subtractive'> | 'end-of-merged';

const ALL_VISIBLE: VisibleChanges = { changes: [], extent: 'all' };

/** Fills in what was asked for of each revision, as far as the reader may see it. */
export async function* describeMentions(
  { platform, repository, head, access }: Reading,
  mentions: AsyncIterable<Mention> | Iterable<Mention>,
  { changedPaths, propNames }: Pick<LogRequest, 'changedPaths' | 'propNames'>,
): AsyncGenerator<LogItem> {
  const needsChanges = changedPaths || !access.canReadTree(ROOT);
  for await (const batch of inBatches(mentions, 500)) {
    const revisions = batch.flatMap((mention) => (mention === 'end-of-merged' ? [] : [mention.revision]));
    const allProps = await platform.revisionProps.select(repository, head, revisions);
    const events = platform.log.revisions(repository, needsChanges ? revisions : []);
    for (const mention of batch) {
      if (mention === 'end-of-merged') {
        yield mention;
        continue;
      }
      const event = await events.next();
      const { changes, extent } = event.done ? ALL_VISIBLE : visibleChanges(event.value.changes, access);
      const props = visibleRevisionProps(allProps.get(mention.revision) ?? NO_PROPS, extent);
      yield {
        ...mention,
        props: propNames ? new Map([...props].filter(([name]) => propNames.includes(name))) : props,
        changes: changedPaths ? changes.map(changedPathOf) : [],
      };
    }
  }
}

function changedPathOf({ path, action, kind, copyFrom, content, props }: Change): ChangedPath {
  return {
    path,
    action,
    kind,
    copyFrom,
    textChanged: content !== undefined,
    propsChanged: props !== undefined,
  };
}
