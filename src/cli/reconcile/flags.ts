import type { LookupOptions } from '../../reconcile/options.js';
import type { SourceFlags } from '../source-options.js';

/** The values of the flags of `reconcile`. */
export interface ReconcileFlags extends SourceFlags, LookupOptions {
  output?: string;
  apply?: string;
  reviewer?: string;
  quickstatements?: string;
  idProperty?: string;
  archive?: string;
}
