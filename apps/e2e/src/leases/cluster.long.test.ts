import { clusterUnavailable } from '@trunkline/test-services';
import { describe } from 'vitest';
import { useTrunkline } from '../harness';
import { leaseFlows } from './lease-flows';

describe.skipIf(await clusterUnavailable())('leases in a cluster', () => {
  leaseFlows(useTrunkline('cluster', { replicas: 2 }));
});
