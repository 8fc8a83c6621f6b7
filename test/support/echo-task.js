import { threadId } from 'node:worker_threads';

/** A task for the pool's tests: it answers with its input and its thread, and stops its thread when told to. */
export const task = {
  url: import.meta.url,
  async prepare({ fatal = [], broken = false }) {
    if (broken) throw new Error('cannot start');
    return (input) => {
      if (fatal.includes(input)) process.exit(3);
      return { input, threadId, bytes: new TextEncoder().encode(String(input)) };
    };
  },
  bytesOf: (output) => [output.bytes],
};
