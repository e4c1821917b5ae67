import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

/** The files that a command has opened in the user's editor, each in a temporary folder of its own. */
export class Drafts {
  private readonly originals = new Map<string, Buffer>();

  add(file: string, original: Buffer): void {
    this.originals.set(file, original);
  }

  /** Gives up the files that the user has written in, so that they outlast the command. */
  leaveEdited(): string[] {
    const edited = [...this.originals]
      .filter(([file, original]) => existsSync(file) && !readFileSync(file).equals(original))
      .map(([file]) => file);
    for (const file of edited) this.originals.delete(file);
    return edited;
  }

  discard(): void {
    for (const file of this.originals.keys()) rmSync(dirname(file), { recursive: true, force: true });
  }
}
