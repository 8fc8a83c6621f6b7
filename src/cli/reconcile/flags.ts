import type { SourceFlags } from '../source-options.js';

/** The values of the flags of `reconcile`. */
export interface ReconcileFlags extends SourceFlags {
  output?: string;
  contact?: string;
  api: string;
  language: string;
  rate: number;
  timeout: number;
  refresh?: boolean;
  apply?: string;
  reviewer?: string;
  quickstatements?: string;
  idProperty?: string;
  archive?: string;
}
