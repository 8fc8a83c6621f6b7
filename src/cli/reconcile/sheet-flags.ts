import type { LinkOptions } from '../../library/link.js';
import { UsageError } from '../../problem.js';
import type { LookupOptions } from '../../reconcile/lookup-options.js';
import type { Offer } from '../../reconcile/quickstatements.js';
import type { SourceFlags } from '../source-options.js';

/** The values of the flags that `reconcile` and `link` share. */
export interface SheetFlags extends SourceFlags {
  output?: string;
  apply?: string;
  reviewer?: string;
  force?: boolean;
}

/** The flags that offer links back to Wikidata. */
export interface OfferFlags extends Offer {
  quickstatements?: string;
}

/** The values of the flags of `reconcile`. */
export interface ReconcileFlags extends SheetFlags, LookupOptions, OfferFlags {
  headings?: boolean;
}

/** The values of the flags of `link`. */
export interface LinkFlags extends SheetFlags, Pick<LinkOptions, 'create' | 'to' | 'agency'> {
  duplicates?: string;
}

/** Throws at the first thing that is wrong with a call. `more` are the command's own faults, each with its message. */
export function checkCall(inputs: string[], flags: SheetFlags & OfferFlags, more: [unknown, string][]): void {
  const { apply, output } = flags;
  const hasSource = inputs.length > 0 || flags.store !== undefined;
  const faults: [unknown, string][] = [
    [!hasSource && !apply, 'name the XML to read, or a store with --store'],
    [!hasSource && !flags.quickstatements, 'say what to apply the links to: XML files with -o, or --store'],
    [apply && inputs.length > 0 && !output, 'add -o with a folder for the copies of the XML'],
    [
      apply && inputs.length === 0 && output,
      'with --apply, -o is the folder for copies of XML files; name the files too',
    ],
    [apply && flags.shard, '--apply takes no --shard, because records of several shards may share a file'],
    [!apply && flags.force, '--force goes with --apply'],
    ...more,
  ];
  const fault = faults.find(([applies]) => applies);
  if (fault) throw new UsageError(fault[1]);
}
