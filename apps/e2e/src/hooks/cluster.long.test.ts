import { clusterUnavailable, scratchFolder } from '@trunkline/test-services';
import { describe } from 'vitest';
import { SCHEMES, useSvnserve, useTrunkline } from '../harness';
import { carryingOver } from './carrying-over';
import { confinement } from './confinement';
import { sameCalls, sameRefusals } from './like-subversion';
import { policies } from './policies';
import { svnlookAnswers } from './svnlook-answers';
import { withSettings } from './with-settings';

describe.skipIf(await clusterUnavailable())('hooks and policies in a cluster', () => {
  const environment = { TRUNKLINE_HOOKS_DIR: scratchFolder('hooks') };
  const trunkline = useTrunkline('cluster', { replicas: 2, schemes: SCHEMES, environment });
  const servers = { trunkline, svnserve: useSvnserve() };

  describe.each(SCHEMES)('over %s', (scheme) => {
    sameCalls(servers, scheme);
    sameRefusals(servers, scheme);
    policies(trunkline, scheme);
  });
  svnlookAnswers(servers);
  confinement(trunkline);
  withSettings(trunkline);
  carryingOver(servers);
});
