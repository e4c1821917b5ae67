import { TreesModule, TreesService } from '@trunkline/trees';
import { TREES } from '@trunkline/contracts';
import { runProcess, startBackService } from '@trunkline/platform';

await runProcess(() => startBackService(TREES, TreesService, () => TreesModule));
