import { useTrunkline } from '../harness';
import { leaseFlows } from './lease-flows';

leaseFlows(useTrunkline());
