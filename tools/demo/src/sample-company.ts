export const [ARTIST, DESIGNER, CODER, LEAD, TESTER] = [
  'sample-artist',
  'sample-designer',
  'sample-coder',
  'sample-lead',
  'sample-tester',
] as const;

export const PEOPLE = [ARTIST, DESIGNER, CODER, LEAD, TESTER];

export const TEAMS = {
  games: { [LEAD]: 'admin', [ARTIST]: 'writer', [DESIGNER]: 'writer', [CODER]: 'writer', [TESTER]: 'reader' },
  tools: { [CODER]: 'admin', [LEAD]: 'writer', [TESTER]: 'writer' },
};

export const LOCKS = [
  {
    repo: 'games/skyline',
    path: '/trunk/art/title-screen.png',
    owner: ARTIST,
    daysAgo: 16,
    comment: 'Repainting the sky',
    stale: true,
    waiters: [DESIGNER, LEAD],
  },
  {
    repo: 'games/skyline',
    path: '/trunk/art/valley.png',
    owner: ARTIST,
    daysAgo: 2,
    comment: 'Night version',
  },
  {
    repo: 'games/skyline',
    path: '/trunk/art/highlands.png',
    owner: DESIGNER,
    daysAgo: 0.2,
    comment: 'Matching the new palette',
    waiters: [ARTIST],
  },
  { repo: 'games/skyline', path: '/trunk/levels/valley.json', owner: LEAD, daysAgo: 1, comment: 'Balancing' },
  { repo: 'calc', path: '/trunk/Makefile', owner: CODER, daysAgo: 4, comment: 'Moving to the new compiler' },
  {
    repo: 'calc',
    path: '/trunk/integer.c',
    owner: TESTER,
    daysAgo: 23,
    comment: 'Checking overflow',
    brokenBecause: 'The check is finished, and the release needs this file',
  },
];
