import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { Decoder } from '../input/encoding.js';
import type { Fetch } from '../input/proxy.js';
import { InputError } from '../problem.js';
import { retryAfter } from '../values/retry-after.js';
import { MEGABYTE } from '../xml/input-limits.js';
import { HARVEST_DEFAULTS, type HarvestOptions } from './harvest-options.js';
import { type ReplyElement, readReply } from './oai-reply.js';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

const TRIES = 4;
/** A server that says when to come back is controlling the flow, and has not failed. */
const TRIES_WHEN_TOLD = 12;
const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 60 * 60_000;

/** Why a request gave no reply. */
interface Setback {
  reason: string;
  /** Whether asking again may help. */
  passing?: boolean;
  /** How long the server asked us to wait, in milliseconds. */
  wait?: number;
}

/** The reply to one request, which is sent again after a fault that may pass. Throws an {@link InputError} at last. */
export async function request(fetch: Fetch, url: URL, options: HarvestOptions): Promise<ReplyElement> {
  for (let tries = 1; ; tries++) {
    const outcome = await send(fetch, url, options).catch((error: Error) => connectionSetback(error));
    if (!('reason' in outcome)) return outcome;
    const { reason, passing, wait } = outcome;
    const pause = wait ?? FIRST_PAUSE * 2 ** (tries - 1);
    const isTooLong = pause > LONGEST_PAUSE;
    if (!passing || isTooLong || tries >= (wait === undefined ? TRIES : TRIES_WHEN_TOLD)) {
      const asked = isTooLong ? ` and asked for a pause of ${Math.ceil(pause / 60_000)} minutes` : '';
      const advice = passing ? '; run the harvest again later, and it goes on from here' : '';
      throw new InputError({ code: 'harvest-failed', file: url.href, message: reason + asked + advice });
    }
    options.onWait?.(reason, Math.ceil(pause / 1000));
    await sleep(pause);
  }
}

async function send(fetch: Fetch, url: URL, options: HarvestOptions): Promise<ReplyElement | Setback> {
  const { key, timeout = HARVEST_DEFAULTS.timeout, maxReplySize = HARVEST_DEFAULTS.maxReplySize } = options;
  const response = await fetch(url, {
    headers: { 'user-agent': `eac-rdf/${version}`, ...(key && { 'x-oai-api-key': key }) },
    // A redirect would carry the key to whichever host it names.
    redirect: key ? 'manual' : 'follow',
    signal: AbortSignal.timeout(Math.ceil(timeout * 1000)),
  });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxReplySize) {
      const limit = `the reply is larger than ${maxReplySize / MEGABYTE} MB`;
      return { reason: `${limit}; if the repository is sound, raise the limit with --max-reply-size` };
    }
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const text = new Decoder(bytes, url.href).write(bytes, true);
  // Some servers send the protocol's own errors with a status of 400 or 404.
  const reply = response.status < 500 && response.status !== 429 ? readReply(text) : undefined;
  if (reply) return reply;
  if (!response.ok) return statusSetback(response);
  if (text.trim() === '' || text.includes('OAI-PMH ')) return { reason: 'the reply was cut short', passing: true };
  return { reason: 'the reply is not OAI-PMH; give the base URL of the repository, which often ends in /oai or /;oai' };
}

function statusSetback({ status, statusText, headers }: Response): Setback {
  const reason = `the server answered ${status} ${statusText}`.trim();
  if (status < 400) return { reason: `${reason}; if ${headers.get('location')} is the repository, give that address` };
  if (status === 401 || status === 403) return { reason: `${reason}; if it needs a key, set EAC_RDF_HARVEST_KEY` };
  if (status < 500 && status !== 408 && status !== 429) return { reason: `${reason}; check the address` };
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  return { reason, passing: true, wait: retryAfter(headers.get('retry-after'), now) };
}

function connectionSetback(error: Error): Setback {
  if (error instanceof InputError) throw error;
  const cause = (error.cause ?? error) as NodeJS.ErrnoException;
  const timedOut = error.name === 'TimeoutError';
  const reason = timedOut ? 'no reply came within --timeout' : `the connection failed (${cause.message || cause.code})`;
  return { reason, passing: true };
}
