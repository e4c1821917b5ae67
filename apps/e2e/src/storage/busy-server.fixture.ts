import { hash } from 'node:crypto';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { succeeded, User, type Trunkline } from '../harness';
import { noise } from '../harness/noise';

export const HOOK = { path: 'art/post-unlock', text: '#!/bin/sh\nexit 0\n' };
/** Every other one needs a pack. */
const textOf = (revision: number) => noise(`r${revision}`)(revision % 2 ? 400_000 : 1000);

/** Runs a command that must succeed, and gives its JSON. */
export async function result(trunkline: Trunkline, args: string[], env?: Record<string, string>) {
  return JSON.parse(succeeded(args.join(' '), await trunkline.command([...args, '--json'], { env })));
}

/** The repository `art`, with something of everything that a server keeps. */
export async function furnish(trunkline: Trunkline) {
  await trunkline.admin('POST', '/repos', { name: 'art', team: 'studio' });
  await trunkline.admin('PUT', '/teams/studio/members/harry', { role: 'writer' });
  await trunkline.admin('PATCH', '/repos/art', { lockBreaking: 'stale' });
  await trunkline.admin('PUT', '/repos/art/authz', '[/]\nharry = rw\n');
  const harry = new User('harry');
  await harry.put(trunkline.url('art/r1'), textOf(1));
  await harry.svn('lock', '-m', 'mine', trunkline.url('art/r1'));
  const hooks = join(trunkline.embedded!.data, 'hooks');
  mkdirSync(join(hooks, 'art'), { recursive: true });
  writeFileSync(join(hooks, HOOK.path), HOOK.text);
  chmodSync(join(hooks, HOOK.path), 0o755);
}

/** Commits to `art`, one after another, from before `work` until after it. Gives the youngest at its start. */
export async function whileCommitting(trunkline: Trunkline, work: () => Promise<unknown>) {
  const harry = new User('harry');
  let revision = (await trunkline.admin('GET', '/repos/art')).youngestRevision;
  const commit = () => harry.put(trunkline.url(`art/r${++revision}`), textOf(revision));
  await commit();
  const acknowledged = revision;
  let working = true;
  const done = work().finally(() => (working = false));
  done.catch(() => undefined);
  while (working) await commit();
  await done;
  return acknowledged;
}

/** What the API tells of the things beside history. */
export function administration(trunkline: Trunkline) {
  const paths = ['/users', '/teams/studio/members', '/repos', '/repos/art/authz', '/audit?action=repo'];
  return Promise.all(paths.map((path) => trunkline.admin('GET', path)));
}

/** It has every revision up to at least this one, each whole, and goes on working. */
export async function expectRestored(trunkline: Trunkline, atLeast: number) {
  const harry = new User('harry');
  const youngest = (await trunkline.admin('GET', '/repos/art')).youngestRevision;
  expect(youngest).toBeGreaterThanOrEqual(atLeast);
  await harry.svn('checkout', trunkline.url('art', 0, 'svn'), 'art');
  const sums = await harry.svn('info', '-R', 'art');
  for (let revision = 1; revision <= youngest; revision++)
    expect(sums).toContain(hash('sha1', textOf(revision)));
  expect(await harry.svn('info', trunkline.url('art/r1'))).toContain('Lock Owner: harry');
  expect((await new User('sally').trySvn('ls', trunkline.url('art'))).status).toBe(1);
  await trunkline.admin('POST', '/repos/art/verify');
  expect(await harry.put(trunkline.url(`art/r${youngest + 1}`), textOf(youngest + 1))).toContain(
    `r${youngest + 1} committed`,
  );
  await trunkline.admin('POST', '/repos', { name: `made-after-r${youngest}` });
}
