import type { Fetch } from '../../input/proxy.js';

/** A look-up that gave no answer, which is never the same as an answer of "nothing found". */
export class LookupError extends Error {
  override name = 'LookupError';

  constructor(
    message: string,
    /** The API's own error code, where it gave one. */
    readonly code?: string,
  ) {
    super(message);
  }
}

/** Why one request gave no answer. */
export interface Setback {
  /**
   * `busy`: told to slow down. `behind`: the query service lags, which is meant to slow those who edit.
   * `faulty`: may pass. `refused`: asking again will not help.
   */
  kind: 'busy' | 'behind' | 'faulty' | 'unreachable' | 'refused';
  reason: string;
  code?: string;
  /** How long the service asked us to wait, in milliseconds. */
  wait?: number;
}

interface Envelope {
  error?: { code?: string; info?: string; type?: string };
}

const BUSY_CODES = /^(maxlag|ratelimited|readonly|cirrussearch-too-busy-error)$/;
const FAULTY_CODES = /^(internal_api_error|cirrussearch-backend-error)/;
const PROXY_REFUSAL = /^Proxy (?:response|Authentication Required) \((\d+)\)/;
const NO_NETWORK = /^(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH|ENETDOWN|EHOSTUNREACH|UND_ERR_CONNECT_TIMEOUT)$/;

/** Sends one request and sorts what comes of it. An answer is a JSON object that holds the expected key. */
export async function exchange(
  url: URL,
  expected: string,
  { fetch, userAgent, timeout, now }: { fetch: Fetch; userAgent: string; timeout: number; now: () => number },
): Promise<{ answer: object } | Setback> {
  let response: Response;
  let body: string;
  try {
    const headers = { 'user-agent': userAgent, accept: 'application/json' };
    response = await fetch(url, { headers, signal: AbortSignal.timeout(timeout) });
    body = await response.text();
  } catch (error) {
    return connectionSetback(error as Error, url, timeout);
  }
  const { status } = response;
  const wait = retryAfter(response.headers.get('retry-after'), now());
  if (status === 429) return { kind: 'busy', reason: 'the service answered 429, too many requests', wait };
  if (!response.ok) {
    const kind = status >= 500 || status === 408 ? 'faulty' : 'refused';
    return { kind, reason: `the service answered ${status} ${response.statusText}`.trim(), wait };
  }
  const answer = parseObject(body);
  if (answer?.error) {
    const { code = 'unknown', info = 'no reason given', type } = answer.error;
    return { kind: kindOfError(code, type), reason: `the service reported ${code} (${info})`, code, wait };
  }
  if (answer && expected in answer) return { answer };
  return { kind: 'faulty', reason: body.trim() ? 'the reply was not that of the Action API' : 'the reply was empty' };
}

function kindOfError(code: string, type: string | undefined): Setback['kind'] {
  if (code === 'maxlag' && type === 'wikibase-queryservice') return 'behind';
  return BUSY_CODES.test(code) ? 'busy' : FAULTY_CODES.test(code) ? 'faulty' : 'refused';
}

function connectionSetback(error: Error, url: URL, timeout: number): Setback {
  if (error.name === 'TimeoutError') return { kind: 'faulty', reason: `no reply came within ${timeout / 1000} s` };
  let cause = error as NodeJS.ErrnoException & { address?: string; port?: number; hostname?: string };
  while (cause.cause instanceof Error) cause = cause.cause;
  const refusal = PROXY_REFUSAL.exec(cause.message)?.[1];
  if (refusal) return { kind: 'unreachable', reason: `the proxy answered ${refusal} when asked for ${url.host}` };
  if (!NO_NETWORK.test(cause.code ?? '')) return { kind: 'faulty', reason: `the connection failed (${cause.message})` };
  // What could not be reached may be a proxy.
  const host = cause.hostname ?? (cause.address ? `${cause.address}:${cause.port}` : url.host);
  const reason = `cannot reach ${host} (${cause.code}): there is no network connection to it`;
  return { kind: 'unreachable', reason };
}

/** The header gives either seconds or a date. */
function retryAfter(header: string | null, now: number): number | undefined {
  if (!header) return undefined;
  const wait = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function parseObject(body: string): Envelope | undefined {
  try {
    const value: unknown = JSON.parse(body);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
