import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { MessagePort } from 'node:worker_threads';

/**
 * V8 lets a heap grow to as much as four times what is alive before it collects. For a large record that is
 * hundreds of megabytes, so from here on the process collects when a heap has grown by some per cent.
 */
export function collectSooner(percent = 12): void {
  setFlagsFromString(`--heap-growing-percent=${percent}`);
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
