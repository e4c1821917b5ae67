import { Repositories } from '@trunkline/client';
import { PropName, type Edit } from '@trunkline/domain';
import { literalWindow } from '@trunkline/formats';
import type { Work } from '../comparing/work';
import { PASSWORD, USER } from '../servers/server';
import { sourceProject } from './shapes';

const CONNECTIONS = 16;
const COMMITS_EACH = 25;

/** No stock program keeps its connection from one commit to the next, so here `tl`'s library is the client. */
export const KEPT_OPEN: Work = {
  time: { name: '400 commits over 16 kept-open connections', target: 0.33 },
  async prepare(side) {
    const url = await side.repository(sourceProject(side));
    const props = new Map([[PropName.Log, Buffer.from('A small change')]]);
    const commitMany = async (): Promise<void> => {
      const client = new Repositories({
        env: {},
        username: USER,
        password: PASSWORD,
        saveCredentials: false,
      });
      try {
        const { repository } = await client.open(url);
        for (let count = 0; count < COMMITS_EACH; count++)
          await repository.commit({ props }, adding(`/trunk/module0/${side.fresh('added')}.c`));
      } finally {
        await client.close();
      }
    };
    return () => () => Promise.all(Array.from({ length: CONNECTIONS }, commitMany));
  },
};

function adding(path: string): Edit[] {
  return [
    { op: 'add', kind: 'file', path },
    { op: 'begin-text', path },
    {
      op: 'window',
      path,
      window: literalWindow(Buffer.from(`/* ${path} */\n${'int count = 0;\n'.repeat(40)}`)),
    },
    { op: 'end-text', path },
  ];
}
