import { ROOT } from '@trunkline/domain';
import type { Method } from '../exchange';
import { tokensInList } from '../offered-tokens';
import { ownTransaction } from '../transactions/own-transaction';
import { WorkingNode } from '../transactions/working-node';

/** Deletes a node in a transaction, or gives the transaction up. */
export const remove: Method = async (exchange) => {
  const resource = exchange.target('working', 'transaction');
  const { transactions, session } = exchange;
  if (resource.type === 'working') {
    const node = await WorkingNode.at(exchange);
    // Tokens that a proxy found too many for a header come in the body.
    const tokens = tokensInList(await exchange.xml.document(), ROOT);
    await node.change([{ op: 'delete', path: node.path, revision: node.base }], tokens);
  } else if (await transactions.find(session.repository.id, resource.id)) {
    await transactions.abort(await ownTransaction(exchange, resource.id));
  }
  await exchange.sendStatus(204);
};
