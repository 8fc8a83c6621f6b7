import { createRequire } from 'node:module';
import type * as Progress from 'cli-progress';

const ERASE_LINE = '\r\x1b[K';
const CONTROL = /[^\P{Cc}\t]/gu;
const STEPS = 10_000;
/** The time left is judged from this many of the latest steps. */
const STEPS_REMEMBERED = 500;

let bar: Progress.SingleBar | undefined;

/** Text with its control characters spelt out, so that a record cannot move the cursor or forge a line. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Writes one line to standard error, above the progress bar. */
export function printLine(line: string): void {
  process.stderr.write(`${bar ? ERASE_LINE : ''}${printable(line)}\n`);
}

/** Shows how far the work is, on a terminal only. Without a `share` (0 to 1) there is a count, and no bar or time left. */
export function drawProgress(label: string, share?: number): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  if (!bar) {
    const { SingleBar, Presets } = createRequire(import.meta.url)('cli-progress') as typeof Progress;
    const format = share === undefined ? '{label}' : '{bar} {percentage}% {label}, {eta_formatted} left';
    const settings = {
      format,
      formatTime,
      barsize: 24,
      etaBuffer: STEPS_REMEMBERED,
      linewrap: true,
      forceRedraw: true,
    };
    bar = new SingleBar({ ...settings, clearOnComplete: true, gracefulExit: false }, Presets.shades_classic);
    bar.start(STEPS, 0, { label });
  }
  bar.update(Math.min(share ?? 0, 1) * STEPS, { label });
}

/** Until there is enough to go by, the estimate is 0 or no number. */
function formatTime(seconds: number): string {
  if (!(seconds > 0)) return '…';
  return seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** Takes the progress bar off the screen. */
export function clearProgress(): void {
  bar?.stop();
  bar = undefined;
}
