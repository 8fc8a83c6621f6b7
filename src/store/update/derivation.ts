import { Graph } from '../../rdf/graph.js';
import type { Rules } from '../record.js';
import type { Derivation } from './draft.js';

/** Keeps the statements as the update left them. */
export function derivationBy(_base: string, _rules: Rules | undefined): Derivation {
  return { refresh: async (_before, after) => after, withhold: async () => new Graph() };
}
