import { setFlagsFromString } from 'node:v8';

/**
 * V8 lets a heap grow to as much as four times what is alive before it collects. For one very large record that would be
 * gigabytes, so from here on the process collects sooner.
 */
export function collectSooner(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
