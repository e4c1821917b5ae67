import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { eventually } from '../harness/eventually';

/** A tunnel program that stays open for one test, as it does under a long-lived client. */
export class OpenTunnel {
  readonly ended: Promise<unknown>;
  private heard = '';

  private constructor(private readonly child: ChildProcessWithoutNullStreams) {
    this.ended = once(child, 'close');
    child.stdout.on('data', (bytes: Buffer) => (this.heard += bytes.toString()));
    child.stdin.on('error', () => undefined);
    onTestFinished(() => void child.kill());
  }

  /** Greets, and signs in by EXTERNAL with this name, which the stock client leaves empty. */
  static async start(program: string, args: string[], url: string, name = '') {
    const tunnel = new OpenTunnel(spawn(program, args));
    const hello = `( 2 ( edit-pipeline ) ${url.length}:${url} ) ( EXTERNAL ( ${name.length}:${name} ) ) `;
    const answer = await tunnel.say(hello, /mergeinfo|failure/);
    if (answer.includes('failure')) throw new Error(answer);
    return tunnel;
  }

  askYoungest() {
    return this.say('( get-latest-rev ( ) ) ', /success \( \d+ \)|failure/);
  }

  private async say(words: string, lastOfAnswer: RegExp) {
    this.heard = '';
    this.child.stdin.write(words);
    await eventually(() => this.heard).toMatch(lastOfAnswer);
    return this.heard;
  }
}
