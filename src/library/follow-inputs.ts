import { type Problem, problemOf } from '../problem.js';
import type { LoadTotals } from '../store/loading/batches.js';
import type { Store } from '../store/store.js';
import { loadInto, type SourceOptions } from './open-archive.js';
import { tell } from './tell-problems.js';

/** The codes with which a load keeps what the store has, and which `force` overrules. */
const GUARDS = new Set(['no-files', 'edited-record', 'internal-content', 'unrelated-record']);

/**
 * Brings a store in step with files that have changed. With `isMirror` the store holds nothing but what the files
 * gave, so none of its guards applies. Whatever goes wrong is told, and costs the server nothing.
 */
export async function loadAgain(
  store: Store,
  paths: string[],
  options: SourceOptions,
  isMirror: boolean,
): Promise<LoadTotals | undefined> {
  const load = async (force: boolean) => {
    const problems: Problem[] = [];
    const settings = { ...options, prune: true, force, onProgress: undefined };
    const totals = await loadInto(store, paths, { ...settings, onProblem: (problem) => problems.push(problem) });
    return { totals, problems };
  };
  try {
    const first = await load(false);
    const { totals, problems } =
      isMirror && first.problems.some(({ code }) => GUARDS.has(code)) ? await load(true) : first;
    // The warnings of all files would come again with each change of one.
    tell(
      options,
      problems.filter(({ severity }) => severity === 'error'),
    );
    return totals;
  } catch (error) {
    tell(
      options,
      [problemOf(error, {})].map((problem) => ({ ...problem, severity: 'warning' })),
    );
    return undefined;
  }
}
