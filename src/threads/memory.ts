import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { MessagePort } from 'node:worker_threads';

/**
 * V8 lets a heap grow to as much as four times what is alive before it collects. For one very large record that would be
 * gigabytes, so from here on the process collects sooner.
 */
export function collectSooner(): void {
  setFlagsFromString('--heap-growing-percent=12');
}

/** A thread that only waits never collects, and so keeps what it has just let go of. */
export function collectNow(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

let closedPort: MessagePort | undefined;

/**
 * Frees bytes now, if they have a buffer to themselves. Left to the collector, a stream of them makes it run all the
 * time. A buffer that is moved to a closed port is dropped.
 */
export function free({ buffer, byteLength }: Uint8Array): void {
  if (byteLength !== buffer.byteLength) return;
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(null, [buffer as ArrayBuffer]);
}
