import { InvalidArgumentError, Option } from 'commander';

export interface RevisionRange {
  readonly from: number | 'HEAD';
  /** Absent for `HEAD`. */
  readonly to?: number;
}

/** `-r N` or `-r FIRST:LAST`, as `svnadmin` takes it. */
export function revisionOption(description: string): Option {
  return new Option('-r, --revision <first[:last]>', description).argParser(parseRange);
}

function parseRange(text: string): RevisionRange {
  const [, first, last = first] = /^r?(\d{1,9}|HEAD)(?::r?(\d{1,9}|HEAD))?$/i.exec(text) ?? [];
  if (first === undefined) throw new InvalidArgumentError('It must look like 7, 7:12 or 7:HEAD.');
  const [from, to] = [numberOf(first), numberOf(last)];
  if ((from ?? Infinity) > (to ?? Infinity))
    throw new InvalidArgumentError('The older revision comes first.');
  return { from: from ?? 'HEAD', to };
}

function numberOf(word = ''): number | undefined {
  return /^\d/.test(word) ? Number(word) : undefined;
}
