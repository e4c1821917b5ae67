import type { ReactNode } from 'react';
import { FilterInput } from '../ui/filter-input';
import { FilterSelect } from '../ui/filter-select';
import { RepositoryFilter } from '../ui/repository-filter';
import type { HistoryFilter } from './history-filter';

const CHANGES = {
  '': 'Any',
  add: 'Added',
  modify: 'Changed',
  delete: 'Deleted',
  replace: 'Replaced',
  copy: 'Copied',
  rename: 'Renamed',
  text: 'Content',
  props: 'Properties',
};

export function HistoryFilters({
  filter,
  onChange,
}: {
  filter: HistoryFilter;
  onChange: (changes: HistoryFilter) => void;
}): ReactNode {
  return (
    <div className="filters">
      <RepositoryFilter value={filter.repo} onChange={(repo) => onChange({ repo })} />
      <FilterInput
        label="Path"
        placeholder="/trunk or *.png"
        value={filter.path}
        onChange={(path) => onChange({ path })}
      />
      <FilterInput
        label="Author"
        placeholder="Anyone"
        value={filter.author}
        onChange={(author) => onChange({ author })}
      />
      <FilterInput
        label="When"
        placeholder="last week"
        value={filter.when}
        onChange={(when) => onChange({ when })}
      />
      <FilterInput
        label="Message"
        placeholder="Any words"
        value={filter.text}
        onChange={(text) => onChange({ text })}
      />
      <FilterSelect
        label="Change"
        options={CHANGES}
        value={filter.change}
        onChange={(change) => onChange({ change })}
      />
    </div>
  );
}
