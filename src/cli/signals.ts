import { constants } from 'node:os';
import { clearProgress } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Until the returned function is called, Ctrl-C ends the process by way of its `exit` listeners,
 * which remove unfinished files. Left to itself, Node would stop without them.
 */
export function exitOnSignals(): () => void {
  const stop = (signal: NodeJS.Signals) => {
    clearProgress();
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  return () => {
    for (const signal of SIGNALS) process.off(signal, stop);
  };
}
