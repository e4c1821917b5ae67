import { SyntheticHistory } from '../data/synthetic-history';

export interface QueryKind {
  readonly name: string;
  readonly route: string;
  /** New parameters for each run, so that few answers come from a cache. */
  readonly query: () => Record<string, string>;
  readonly user?: string;
  /** Its cost grows with the whole history, so it is shown but not held to the target. */
  readonly isUnbounded?: boolean;
}

export function historyQueries(history: SyntheticHistory, repo: string): QueryKind[] {
  const { AUTHORS, COMMON_WORDS, MODULES } = SyntheticHistory;
  const at = (route: string): string => `/repos/${repo}/${route}`;
  const revision = (): number => 2 + history.below(history.revisions - 1);
  const day = (): string => history.dateOf(revision()).toISOString().slice(0, 10);
  const month = (): string => day().slice(0, 7);
  const file = (): string => history.pick(history.files);
  const name = (): string => file().replace(/.*\//, '');
  const folder = (): string => `/trunk/module${history.below(MODULES)}`;
  const author = (): string => `user${history.below(AUTHORS)}`;
  const word = (): string => history.pick(COMMON_WORDS);
  const ticket = (): string => someTicket(history);
  const tz = 'Europe/Berlin';
  const search = (name: string, query: QueryKind['query'], user?: string): QueryKind => {
    return { name, route: at('history'), query, user };
  };
  const lastMonth = history
    .dateOf(history.revisions - 1)
    .toISOString()
    .slice(0, 7);

  return [
    search('latest revisions', () => ({})),
    search('a file', () => ({ path: file() })),
    search('a file on a day', () => ({ path: file(), when: day(), tz })),
    search('a bare name', () => ({ path: name() })),
    search('a folder', () => ({ path: folder() })),
    search('a branch, back through its copy', () => ({
      path: history.pick([...history.branches, '/trunk']),
    })),
    search('a glob in a month', () => ({
      path: history.pick(['*.h', `${folder()}/*.c`]),
      when: month(),
      tz,
    })),
    search('an author in a folder', () => ({ author: author(), path: folder() })),
    search('renames', () => ({ change: 'rename', path: folder() })),
    search('a rare word', () => ({ text: ticket() })),
    search('a common word, an author and a month', () => ({
      text: word(),
      author: author(),
      when: month(),
      tz,
    })),
    search('a folder, under access rules', () => ({ path: folder() }), 'guest'),
    search('a rare word, under access rules', () => ({ text: ticket() }), 'guest'),
    { name: 'a day in all repositories', route: '/history', query: () => ({ when: day(), tz }) },
    {
      name: 'a question',
      route: '/ask',
      query: () => ({ q: `who changed ${name()} in ${month()}`, repo, tz }),
    },
    { name: 'a folder as of a day', route: at('tree'), query: () => ({ path: folder(), at: day(), tz }) },
    { name: 'the last change, with its diff', route: at('last-change'), query: () => ({ path: file() }) },
    { name: "a revision's diff", route: at('changes'), query: () => ({ revision: `${revision()}` }) },
    {
      name: 'a file between two times',
      route: at('diff'),
      query: () => ({ path: file(), from: day(), to: lastMonth, tz }),
    },
    { name: 'blame', route: at('blame'), query: () => ({ path: file() }) },
    {
      name: 'activity in a year',
      route: at('history/counts'),
      query: () => ({ when: `${2015 + history.below(10)}`, tz }),
    },
    { name: 'activity of all time', route: at('history/counts'), query: () => ({ tz }), isUnbounded: true },
  ];
}

export function someTicket(history: SyntheticHistory): string {
  return `TICKET-${1000 + history.below(SyntheticHistory.TICKETS)}`;
}
