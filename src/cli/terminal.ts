const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';
const CONTROL = /[^\P{Cc}\t]/gu;

let barShown = false;
let drawnAt = 0;

/** Text with its control characters spelt out, so that a record cannot move the cursor or forge a line. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Writes one line to standard error, in place of the progress bar. */
export function printLine(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}

/** Shows how far the work is, on a terminal only. Without a `share` (0 to 1) there is a count and no bar. */
export function drawProgress(label: string, share?: number): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || Date.now() - drawnAt < REDRAW_MS) return;
  const line = share === undefined ? label : `${bar(Math.min(share, 1))} ${label}`;
  process.stderr.write(ERASE_LINE + printable(line).slice(0, (process.stderr.columns || 80) - 1));
  drawnAt = Date.now();
  barShown = true;
}

/** Takes the progress bar off the screen. */
export function clearProgress(): void {
  if (barShown) process.stderr.write(ERASE_LINE);
  barShown = false;
}

function bar(share: number): string {
  const filled = Math.round(share * BAR_WIDTH);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${String(Math.floor(share * 100)).padStart(3)}%`;
}
