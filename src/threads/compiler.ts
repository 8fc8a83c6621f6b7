import { setFlagsFromString } from 'node:v8';

let allowed = false;

/** V8's settings hold for the whole process, so only the command allows this, and the library leaves them alone. */
export function allowCompilerSettings(): void {
  allowed = true;
}

/**
 * Each worker optimises the engine's code for itself, on the cores that the work needs. With V8's usual inlining that
 * takes a fifth of a run of some seconds, and gains less than it costs. Call it once the workers are up: a thread that
 * starts after a setting has changed cannot use Node's compiled code.
 */
export function compileCheaply(): void {
  if (!allowed) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--no-turbo-loop-peeling');
  // One long record would teach V8 to make all later nodes in the old space, though they die young.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
