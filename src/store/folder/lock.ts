import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../../problem.js';

export const WRITERS = 'writers';

const HEARTBEAT_MS = 5_000;
/** A writer on another machine or in another container counts as dead when its file has been still for this long. */
const SILENCE_MS = 60_000;
const ATTEMPTS = 4;
const CLAIM = /^(\d+)\.(\d*)\.\w+@(.*)$/;

/**
 * Makes this process the store's only writer, and gives the function that ends that.
 * Each writer leaves an empty file that names it, then looks for those of others. No name is ever used twice,
 * so removing a dead writer's file cannot remove a live one's, as it can with a single lock file.
 */
export async function lockStore(store: string): Promise<() => void> {
  const folder = join(store, WRITERS);
  const name = `${process.pid}.${startOf(process.pid) ?? ''}.${randomBytes(4).toString('hex')}@${machine()}`;
  const claim = join(folder, name);
  mkdirSync(folder, { recursive: true });
  for (let attempt = 1; ; attempt++) {
    writeFileSync(claim, '');
    const rival = readdirSync(folder).find((other) => other !== name && isAlive(folder, other));
    if (!rival) return keep(claim);
    rmSync(claim);
    if (attempt === ATTEMPTS) throw inUse(store, rival);
    // Two that came at the same moment have both stepped back.
    await setTimeout(20 + Math.random() * 80);
  }
}

function keep(claim: string): () => void {
  const heartbeat = setInterval(() => attempt(() => utimesSync(claim, new Date(), new Date())), HEARTBEAT_MS).unref();
  const release = () => {
    clearInterval(heartbeat);
    process.off('exit', release);
    rmSync(claim, { force: true });
  };
  process.on('exit', release);
  return release;
}

/** Removes the claim of a writer that is not alive. */
function isAlive(folder: string, name: string): boolean {
  const [, pid, start, where] = CLAIM.exec(name) ?? [];
  if (!pid) return false;
  const file = join(folder, name);
  const touched = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const alive = where === machine() ? isRunning(Number(pid), start) : Date.now() - touched < SILENCE_MS;
  if (!alive) rmSync(file, { force: true });
  return alive;
}

function isRunning(pid: number, start: string | undefined): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return false;
  }
  return !start || (startOf(pid) ?? start) === start;
}

/** On Linux, the tick at which a process started, which tells it from a later one with its number. */
function startOf(pid: number): string | undefined {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

/** Names the space in which this process's number means something. */
function machine(): string {
  const namespace = attempt(() => readlinkSync('/proc/self/ns/pid'))?.replace(/\D/g, '');
  return [encodeURIComponent(hostname()), namespace].filter(Boolean).join('+');
}

function inUse(store: string, rival: string): InputError {
  const [, pid, , where = ''] = CLAIM.exec(rival) ?? [];
  const writer = where === machine() ? `process ${pid}` : `process ${pid} on ${where.split('+')[0]}`;
  const message =
    `the store is locked: another writer (${writer}) is using it. Wait until it ends, ` +
    'or, if it is a server, send the change to that server';
  return new InputError({ code: 'store-locked', file: store, message });
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
