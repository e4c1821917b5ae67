import { CommitsModule, CommitsService } from '@trunkline/commits';
import { COMMITS } from '@trunkline/contracts';
import { runProcess, startBackService } from '@trunkline/platform';

await runProcess(() => startBackService(COMMITS, CommitsService, () => CommitsModule));
