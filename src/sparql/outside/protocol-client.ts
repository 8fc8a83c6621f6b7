import { once, setMaxListeners } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { setTimeout } from 'node:timers/promises';
import { InputError, UsageError } from '../../problem.js';
import { after, closing } from '../engine.js';
import { tooLarge } from '../rows.js';
import { type Authorizer, authorizerFor, type Credentials } from './credentials.js';

export interface ClientOptions {
  credentials?: Credentials;
  /** A bearer token, in place of credentials. It goes with every write, and with a query only if that is refused without. */
  bearer?: string;
  /** How often a request is sent again after a failure that may pass. */
  retries?: number;
}

/** A whole HTTP response. */
export interface Reply {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

interface Request {
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  /** Seconds for each attempt. */
  timeout: number;
  /** The most bytes of a reply. */
  maxBytes?: number;
}

/** Statuses that may pass. A store that finds two writes in a deadlock answers 500. */
const PASSING = new Set([408, 429, 500, 502, 503, 504]);
const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 60_000;

/** An endpoint's address, checked. */
export function endpointUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.username || url?.password) {
    throw new UsageError('put the credentials in EAC_RDF_ENDPOINT_USER and EAC_RDF_ENDPOINT_PASSWORD, not in the URL');
  }
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new UsageError(`"${address}" is not an http or https URL, such as http://localhost:8890/sparql`);
}

/** Sends requests to an external store, with credentials when it asks for them, and again when they fail in passing. */
export class Client {
  private authorizer: Authorizer | undefined;

  private readonly stopped = new AbortController();

  constructor(
    private readonly options: ClientOptions,
    isWriter = false,
  ) {
    setMaxListeners(0, this.stopped.signal);
    if (isWriter) this.showToken();
  }

  /** Ends the requests under way, and refuses later ones. */
  close(): void {
    this.stopped.abort(closing());
  }

  /** Gives the last reply, whatever its status. Throws when there is none, or the credentials are refused. */
  async send(url: URL, request: Request): Promise<Reply> {
    for (let attempt = 0; ; attempt++) {
      const isLast = attempt >= (this.options.retries ?? 0);
      const reply = await this.sendAuthorized(url, request).catch((error: Error) => {
        if (error instanceof InputError) throw error;
        if (isLast) throw unreachable(url, error, request.timeout);
      });
      if (reply && (isLast || !PASSING.has(reply.status))) return reply;
      const asked = Number(reply?.headers.get('retry-after')) * 1000;
      const pause = Math.min(asked || FIRST_PAUSE_MS * 2 ** attempt * (1 + Math.random() / 2), LONGEST_PAUSE_MS);
      await setTimeout(pause, undefined, { signal: this.stopped.signal }).catch(() => {});
    }
  }

  private showToken(): Authorizer | undefined {
    const { bearer } = this.options;
    if (bearer) this.authorizer = () => `Bearer ${bearer}`;
    return this.authorizer;
  }

  private async sendAuthorized(url: URL, request: Request): Promise<Reply> {
    const { credentials, bearer } = this.options;
    const { authorizer } = this;
    let reply = await this.sendOnce(url, request, authorizer);
    if (bearer && !authorizer && [401, 403].includes(reply.status))
      reply = await this.sendOnce(url, request, this.showToken());
    if (reply.status === 401 && credentials && !bearer) {
      this.authorizer = authorizerFor(reply.headers.get('www-authenticate') ?? '', credentials);
      reply = await this.sendOnce(url, request, this.authorizer);
    }
    if (bearer && [401, 403].includes(reply.status))
      throw endpointError(url, 'refused the token; check EAC_RDF_ENDPOINT_TOKEN');
    if (reply.status !== 401) return reply;
    const cause = credentials ? `refused the credentials of "${credentials.user}"; check` : 'wants credentials; set';
    throw endpointError(url, `${cause} EAC_RDF_ENDPOINT_USER and EAC_RDF_ENDPOINT_PASSWORD, or EAC_RDF_ENDPOINT_TOKEN`);
  }

  /** `fetch` would give up after five minutes whatever the time-out. No redirect is followed: it could turn a write into a GET. */
  private async sendOnce(url: URL, request: Request, authorizer?: Authorizer): Promise<Reply> {
    const { method, body, timeout, maxBytes = Infinity } = request;
    const { signal } = this.stopped;
    signal.throwIfAborted();
    const headers = authorizer ? { ...request.headers, authorization: authorizer(method, url) } : request.headers;
    // A connection of its own each time, since the engine may have closed a kept one.
    const sent = (url.protocol === 'https:' ? https : http).request(url, { method, headers, agent: false });
    let failure: Error | undefined;
    const fail = (reason: Error) => {
      failure ??= reason;
      sent.destroy(reason);
    };
    const onStop = () => fail(closing());
    const timer = after(timeout, () => fail(Object.assign(new Error(), { name: 'TimeoutError' })));
    signal.addEventListener('abort', onStop);
    try {
      const [response] = (await once(sent.on('error', () => {}).end(body), 'response')) as [http.IncomingMessage];
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of response) {
        size += chunk.length;
        if (size > maxBytes) throw tooLarge(`${maxBytes >> 20} MB`);
        chunks.push(chunk);
      }
      const fields = Object.entries(response.headers).map(([name, value]): [string, string] => [name, String(value)]);
      return { status: response.statusCode ?? 0, headers: new Headers(fields), body: Buffer.concat(chunks) };
    } catch (error) {
      throw failure ?? error;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', onStop);
    }
  }
}

/** A failure of the external store. */
export function endpointError(url: URL, cause: string, code = 'endpoint'): InputError {
  return new InputError({ code, file: url.origin + url.pathname, message: `the external store ${cause}` });
}

/** What an unwelcome reply says, in one line. */
export function describeReply({ status, headers, body }: Reply): string {
  // Virtuoso repeats the query, which is not the one that the caller wrote.
  const [text = ''] = Buffer.from(body.subarray(0, 4000)).toString().split('SPARQL query:');
  const words = headers.get('content-type')?.includes('html') ? text.replace(/<[^>]*>/g, ' ') : text;
  const detail = headers.has('location') ? `use ${headers.get('location')}` : words.replace(/\s+/g, ' ').trim();
  return `answered ${status}${detail ? `: ${detail.slice(0, 300)}` : ''}`;
}

function unreachable(url: URL, error: Error, timeout: number): InputError {
  if (error.name === 'TimeoutError') return endpointError(url, `gave no answer in ${timeout} s`, 'timeout');
  const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException;
  return endpointError(url, `cannot be reached (${code ?? message}); check the address, and that it is running`);
}
