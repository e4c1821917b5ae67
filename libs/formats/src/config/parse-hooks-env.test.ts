import { expect, it } from 'vitest';
import { decodeTextFile } from './decode-text-file';
import { parseHooksEnv } from './parse-hooks-env';

const TEXT = `[default]
LANG = C.UTF-8
TRUNKLINE_HOOK_TIMEOUT = 5

[pre-commit]
tools = /opt/tools
PATH = %(tools)s/bin:%(other)s
TRUNKLINE_HOOK_WAIT = 0
`;

it("gives a hook its own section in place of [default], but the default's limits", () => {
  expect(parseHooksEnv(TEXT, 'pre-commit')).toEqual({
    variables: { tools: '/opt/tools', PATH: '/opt/tools/bin:%(other)s', TRUNKLINE_HOOK_WAIT: '0' },
    timeoutSeconds: 5,
    waitSeconds: 0,
  });
  expect(parseHooksEnv(TEXT, 'pre-lock').variables).toEqual({ LANG: 'C.UTF-8', TRUNKLINE_HOOK_TIMEOUT: '5' });
});

it('reads a file from Windows as it does a clean one', () => {
  const saved = Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(parseHooksEnv(decodeTextFile(saved), 'pre-commit')).toEqual(parseHooksEnv(TEXT, 'pre-commit'));
});

it.each([
  ['TRUNKLINE_HOOK_TIMEOUT = 0', 'TRUNKLINE_HOOK_TIMEOUT must be a number of seconds'],
  ['TRUNKLINE_HOOK_WAIT = soon', 'TRUNKLINE_HOOK_WAIT must be a number of seconds'],
  ['PATH = %(PATH)s:/opt', 'the value of PATH refers to itself'],
])('refuses %s, and names the line', (line, cause) => {
  expect(() => parseHooksEnv(`[default]\n${line}\n`, 'pre-lock')).toThrow(`Line 2 of hooks-env: ${cause}`);
});
