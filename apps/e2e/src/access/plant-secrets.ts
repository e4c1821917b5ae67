import { User } from '../harness';

/** Sally cannot read `/attic`, except for `/attic/open`, nor the `vault` of the trunk or of a branch. */
export const RULES = `
[/]
* = rw
[/attic]
sally =
[/attic/open]
sally = rw
[/trunk/vault]
sally =
[:glob:/branches/*/vault]
sally =
`;

/** Each is known as `SECRET` and one of these. */
export const KINDS = ['name', 'text', 'message', 'propname', 'propvalue', 'revprop', 'comment', 'mergeinfo'];

const TEXTS = {
  secret: 'first\nSECRETtext\n',
  cleared: 'first\nsecond\n',
  merged: 'first\nsecond\nthird\n',
};

/** A message that begins with `SECRET` belongs to a revision with something hidden in it. */
const REVISIONS = [
  [
    'Start',
    'mkdir trunk mkdir branches put cleared trunk/file put cleared trunk/doomed mkdir plain mkdir plain/vault put cleared plain/vault/file put cleared plain/file',
  ],
  [
    'SECRETmessage',
    'mkdir attic mkdir attic/open put cleared attic/open/file mkdir attic/SECRETname put secret attic/SECRETname/file propset SECRETpropname SECRETpropvalue attic',
  ],
  [
    'SECRETmessage',
    'mkdir trunk/vault put secret trunk/vault/file put secret trunk/vault/SECRETname propset colour SECRETpropvalue trunk/vault/file propset svn:mergeinfo /SECRETmergeinfo:1 trunk/vault',
  ],
  ['Branch', 'cp 3 trunk branches/work'],
  // Copies into hiding, and one of them changes there.
  ['SECRETmessage', 'cp 1 trunk attic/branch mv trunk/doomed trunk/vault/SECRETname-moved'],
  ['SECRETmessage', 'put secret attic/branch/file put secret attic/branch/SECRETname'],
  ['SECRETmessage', 'put merged attic/branch/file put cleared attic/SECRETname/file'],
  // A merge from there, and copies out of hiding, once their texts are fit to be seen.
  ['Merge', 'put merged trunk/file propset svn:mergeinfo /attic/branch:5-7 trunk'],
  ['SECRETmessage', 'cp 7 attic/SECRETname trunk/folder cp 7 attic/SECRETname/file trunk/released'],
  [
    'SECRETmessage',
    'put merged trunk/released put secret branches/work/vault/SECRETname-new propset colour red attic/open/file',
  ],
  [
    'Merge again',
    'put merged branches/work/file propset svn:mergeinfo /attic/branch:5-7\n/trunk:4-10 branches/work',
  ],
  ['SECRETmessage', 'rm trunk/vault/SECRETname-moved put merged trunk/folder/file'],
] as const;

export const YOUNGEST = REVISIONS.length;

export async function plantSecrets(url: string) {
  const harry = new User('harry');
  for (const [name, text] of Object.entries(TEXTS)) harry.write(name, text);
  for (const [message, actions] of REVISIONS) {
    const note = message.startsWith('SECRET') ? ['--with-revprop', 'note=SECRETrevprop'] : [];
    await harry.svnmucc('-U', url, '-m', message, ...note, ...actions.split(' '));
  }
  const hidden = ['trunk/vault/file', 'trunk/vault/SECRETname', 'attic/branch/file'];
  await harry.svn('lock', '-m', 'SECRETcomment', ...hidden.map((path) => `${url}/${path}`));
  await harry.svn('lock', '-m', 'In the open', `${url}/trunk/file`);
}
