import { describe } from 'vitest';
import { useSvnserve, useTrunkline } from '../harness';
import { carryingOver } from './carrying-over';
import { confinement } from './confinement';
import { sameCalls, sameRefusals } from './like-subversion';
import { policies, settingPolicies } from './policies';
import { svnlookAnswers } from './svnlook-answers';
import { withSettings } from './with-settings';

// One test file, so that all of these share a server. `cluster.long.test.ts` runs them in a cluster, on every scheme.
const servers = { trunkline: useTrunkline(), svnserve: useSvnserve() };

describe.each(['svn', 'http'] as const)('over %s', (scheme) => {
  sameCalls(servers, scheme);
  if (scheme === 'svn') sameRefusals(servers, scheme);
  policies(servers.trunkline, scheme);
});
describe('svnlook', () => svnlookAnswers(servers));
describe('what a script is given, and held to', () => confinement(servers.trunkline));
describe('scripts and settings', () => withSettings(servers.trunkline));
describe('moving in', () => carryingOver(servers));
describe('policies', () => settingPolicies(servers.trunkline));
