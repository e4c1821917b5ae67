import { Button } from '@mantine/core';
import { Download, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, dataOf } from '../api/client';
import { apiUrl } from '../api/urls';
import { usePages } from '../api/use-pages';
import { TIME_ZONE } from '../text/dates';
import { Empty } from '../ui/empty';
import { Paged } from '../ui/paged';
import { Panel } from '../ui/panel';
import { Activity } from './activity';
import type { HistoryFilter } from './history-filter';
import { HistoryItem } from './history-item';
import { UnderstoodInterval } from './understood-interval';

export function HistoryResults({
  filter,
  onChange,
}: {
  filter: HistoryFilter;
  onChange: (changes: HistoryFilter) => void;
}): ReactNode {
  const { repo: name, ...search } = { ...filter, tz: TIME_ZONE };
  const history = usePages(['history', filter], (cursor) => {
    const query = { ...search, cursor, limit: 25 };
    return dataOf(
      name === undefined
        ? api.GET('/api/v1/history', { params: { query } })
        : api.GET('/api/v1/repos/{name}/history', { params: { path: { name }, query } }),
    );
  });
  const found = !!history.data?.items.length;
  return (
    <>
      <UnderstoodInterval interval={history.data?.first.interval} />
      {found && <Activity filter={filter} onChange={onChange} />}
      <Panel
        title="Revisions"
        actions={
          found && (
            <Button
              component="a"
              href={apiUrl(name, 'history.csv', search)}
              download
              variant="default"
              size="xs"
              leftSection={<Download />}
            >
              CSV
            </Button>
          )
        }
      >
        <Paged
          query={history}
          empty={
            <Empty icon={SearchX} title="No revision matches">
              Try a wider time, or fewer filters.
            </Empty>
          }
        >
          {(items) => (
            <div className="rows">
              {items.map((item) => (
                <HistoryItem
                  key={`${item.repo}@${item.revision}`}
                  item={item}
                  path={matchedPath(search.path, item.repo, name)}
                />
              ))}
            </div>
          )}
        </Paged>
      </Panel>
    </>
  );
}

/** A search of all repositories may begin its path with the name of one, which a request to that one must not. */
function matchedPath(
  path: string | undefined,
  repo: string,
  searched: string | undefined,
): string | undefined {
  const namesRepository = searched === undefined && `/${path}/`.replace(/^\/+/, '/').startsWith(`/${repo}/`);
  return namesRepository ? undefined : path;
}
