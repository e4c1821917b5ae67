import { explainAccess } from '@trunkline/domain';
import { expect, it } from 'vitest';
import { parseAuthz } from './parse-authz';
import { withGroupsFile } from './with-groups-file';

it('replaces an empty [groups] section and keeps the line numbers of the rules', () => {
  const text = withGroupsFile(
    '[aliases]\nh = harry\n[groups]\r\n[/]\r\n@dev = rw',
    '\ufeff[groups]\ndev = &h',
  );
  expect(explainAccess(parseAuthz(text), { repositoryName: 'calc', user: 'harry' }, '/')).toMatchObject({
    rights: 'write',
    entries: [{ line: 5, through: ['@dev', '&h'] }],
  });
});

it.each([
  ['[groups]\na = b', '[groups]\nc = d', /Line 2 of the access rules: groups cannot/],
  ['[/]', '[groups]\n[/secret]\n* = rw', /Line 2 of the groups file: \[\/secret\] is not valid/],
])('refuses what stands in the wrong file (%#)', (authz, groups, message) => {
  expect(() => withGroupsFile(authz, groups)).toThrow(message);
});
