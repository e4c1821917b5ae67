import { expect, it } from 'vitest';
import { parseSvnserveConf } from './parse-svnserve-conf';

it("has svnserve's defaults", () => {
  expect(parseSvnserveConf('[general]\n[sasl]\n')).toEqual({
    anonAccess: 'read',
    authAccess: 'write',
    useSasl: false,
    otherSettings: [],
    warnings: [],
  });
});

it('ignores the case of names, expands references and lists the other settings', () => {
  const text = `[DEFAULT]
dir = /etc/svn
realm = Studio
[General]
Anon-Access = none
auth-access = read
password-db = %(dir)s/passwd
authz-db = %(DIR)s/authz
groups-db = %(authz-db)s.%(unknown)s
force-username-case = lower
hooks-env = env
[sasl]
use-sasl = Yes`;
  expect(parseSvnserveConf(text)).toEqual({
    anonAccess: 'none',
    authAccess: 'read',
    passwordDb: '/etc/svn/passwd',
    authzDb: '/etc/svn/authz',
    groupsDb: '/etc/svn/authz.%(unknown)s',
    realm: 'Studio',
    forceUsernameCase: 'lower',
    useSasl: true,
    otherSettings: [{ section: 'general', name: 'hooks-env', value: 'env', line: 11 }],
    warnings: [],
  });
});

it('takes an unknown access level for none, and warns of it', () => {
  expect(parseSvnserveConf('[general]\nanon-access = Write')).toMatchObject({
    anonAccess: 'none',
    warnings: ["Line 2 of svnserve.conf: 'Write' is not 'read' or 'write', so anon-access is 'none'"],
  });
});

it('refuses a switch that is neither on nor off', () => {
  expect(() => parseSvnserveConf('[sasl]\nuse-sasl = maybe')).toThrow(/Line 2 .* true or false/);
});
