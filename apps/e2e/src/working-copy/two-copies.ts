import { join } from 'node:path';
import type { Svnserve } from '../harness';
import { TlUser } from '../harness/tl-user';

/** Someone who works in their own working copy of `trunk`, which is their whole folder. */
export class Worker extends TlUser {
  at(path: string) {
    return join(this.home, path);
  }

  commit() {
    return this.svn('commit', '-m', 'Some work');
  }

  /** Writes files, adds those that are new, and commits. */
  async publish(files: Record<string, string | Buffer>) {
    for (const [path, text] of Object.entries(files)) this.write(path, text);
    await this.svn('add', '--force', '.');
    return this.commit();
  }
}

/** A new repository with these files in `trunk`, in revision 2, and two working copies of it. */
export async function twoCopies(svnserve: Svnserve, files: Record<string, string | Buffer>) {
  const { url } = await svnserve.createRepository();
  const [harry, sally] = [new Worker('harry'), new Worker('sally')];
  await harry.svn('mkdir', '-m', 'Start', `${url}/trunk`);
  await harry.svn('checkout', `${url}/trunk`, '.');
  await harry.publish(files);
  await harry.svn('update');
  await sally.svn('checkout', `${url}/trunk`, '.');
  return { url, harry, sally };
}

export const lines = (...all: string[]) => all.map((line) => `${line}\n`).join('');

export const FIVE = lines('one', 'two', 'three', 'four', 'five');
