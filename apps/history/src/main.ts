import { HistoryModule, HistoryService } from '@trunkline/history';
import { HISTORY } from '@trunkline/contracts';
import { runProcess, startBackService } from '@trunkline/platform';

await runProcess(() => startBackService(HISTORY, HistoryService, () => HistoryModule));
