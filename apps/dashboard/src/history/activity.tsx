import { Box, Flex, Group, Stack, Text, UnstyledButton } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, dataOf } from '../api/client';
import { TIME_ZONE } from '../text/dates';
import { countOf } from '../text/quantities';
import { Loaded } from '../ui/loaded';
import { Panel } from '../ui/panel';
import { Person } from '../ui/person';
import { ActivityChart } from './activity-chart';
import type { HistoryFilter } from './history-filter';

export function Activity({
  filter,
  onChange,
}: {
  filter: HistoryFilter;
  onChange: (changes: HistoryFilter) => void;
}): ReactNode {
  const { repo: name, ...query } = { ...filter, tz: TIME_ZONE };
  const counts = useQuery({
    queryKey: ['history', 'counts', filter],
    queryFn: () =>
      dataOf(
        name === undefined
          ? api.GET('/api/v1/history/counts', { params: { query } })
          : api.GET('/api/v1/repos/{name}/history/counts', { params: { path: { name }, query } }),
      ),
  });
  return (
    <Panel
      title="Activity"
      actions={counts.data && <Text c="dimmed">{countOf(counts.data.total, 'revision')}</Text>}
      padded
    >
      <Loaded query={counts}>
        {({ days, authors }) => (
          <Flex gap="xl" direction={{ base: 'column', md: 'row' }}>
            <Box flex={1} miw={0}>
              <ActivityChart days={days} onPick={(when) => onChange({ when })} />
            </Box>
            <Stack gap={4} w={{ md: 220 }} role="group" aria-label="Busiest authors">
              {authors.slice(0, 5).map(({ author, count }) => (
                <UnstyledButton
                  key={author}
                  fz="sm"
                  disabled={!author}
                  onClick={() => onChange({ author: author ?? undefined })}
                >
                  <Group component="span" justify="space-between" wrap="nowrap">
                    <Person name={author} />
                    <Text span c="dimmed">
                      {count.toLocaleString('en')}
                    </Text>
                  </Group>
                </UnstyledButton>
              ))}
            </Stack>
          </Flex>
        )}
      </Loaded>
    </Panel>
  );
}
