import { setTimeout as sleep } from 'node:timers/promises';

/** Tells the time and waits. Tests pass one that does not really wait. */
export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

/** The computer's own clock. */
export const SYSTEM_CLOCK: Clock = { now: Date.now, sleep };

const AT_ONCE = 3;
const MINUTE = 60_000;

/** Keeps requests to three at once and so many a minute, and holds them all back when the service asks. */
export class Pace {
  private running = 0;
  private readonly queue: (() => void)[] = [];
  /** When each of the latest requests began, oldest first. */
  private readonly starts: number[] = [];
  private heldUntil = 0;

  constructor(
    private readonly perMinute: number,
    private readonly clock: Clock,
  ) {}

  /** Runs the task when fewer than three others are running. */
  async inTurn<T>(task: () => Promise<T>): Promise<T> {
    if (this.running < AT_ONCE) this.running++;
    else await new Promise<void>((resolve) => this.queue.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Waits until a request may be sent, and counts it as sent. */
  async ready(): Promise<void> {
    for (let wait = this.wait(); wait > 0; wait = this.wait()) await this.clock.sleep(wait);
    this.starts.push(this.clock.now());
    if (this.starts.length > this.perMinute) this.starts.shift();
  }

  /** Lets no request begin for this long. */
  hold(milliseconds: number): void {
    this.heldUntil = Math.max(this.heldUntil, this.clock.now() + milliseconds);
  }

  private wait(): number {
    const minuteEnds = this.starts.length < this.perMinute ? 0 : (this.starts[0] ?? 0) + MINUTE;
    return Math.max(this.heldUntil, minuteEnds) - this.clock.now();
  }
}
