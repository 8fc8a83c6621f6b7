import { setTimeout } from 'node:timers/promises';
import { InputError, UsageError } from '../../problem.js';
import { type Authorizer, authorizerFor, type Credentials } from './credentials.js';

export interface ClientOptions {
  credentials?: Credentials;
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
}

/** Statuses that may pass. A store that finds two writes in a deadlock answers 500. */
const PASSING = new Set([408, 429, 500, 502, 503, 504]);
const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 60_000;
const LONGEST_WAIT_MS = 2 ** 31 - 1;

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

  constructor(private readonly options: ClientOptions) {}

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
      await setTimeout(Math.min(asked || FIRST_PAUSE_MS * 2 ** attempt * (1 + Math.random() / 2), LONGEST_PAUSE_MS));
    }
  }

  private async sendAuthorized(url: URL, request: Request): Promise<Reply> {
    const { credentials } = this.options;
    let reply = await this.sendOnce(url, request, this.authorizer);
    if (reply.status === 401 && credentials) {
      this.authorizer = authorizerFor(reply.headers.get('www-authenticate') ?? '', credentials);
      reply = await this.sendOnce(url, request, this.authorizer);
    }
    if (reply.status !== 401) return reply;
    const cause = credentials ? `refused the credentials of "${credentials.user}"; check` : 'wants credentials; set';
    throw endpointError(url, `${cause} EAC_RDF_ENDPOINT_USER and EAC_RDF_ENDPOINT_PASSWORD`);
  }

  private async sendOnce(
    url: URL,
    { method, headers, body, timeout }: Request,
    authorizer?: Authorizer,
  ): Promise<Reply> {
    const response = await fetch(url, {
      method,
      headers: authorizer ? { ...headers, authorization: authorizer(method, url) } : headers,
      body,
      // Following one could turn a write into a GET, which would pass for success.
      redirect: 'manual',
      signal: AbortSignal.timeout(Math.min(Math.ceil(timeout * 1000), LONGEST_WAIT_MS)),
    });
    return { status: response.status, headers: response.headers, body: new Uint8Array(await response.arrayBuffer()) };
  }
}

/** A failure of the external store. */
export function endpointError(url: URL, cause: string, code = 'endpoint'): InputError {
  return new InputError({ code, file: url.origin + url.pathname, message: `the external store ${cause}` });
}

/** What an unwelcome reply says, in one line. */
export function describeReply({ status, headers, body }: Reply): string {
  const text = Buffer.from(body.subarray(0, 4000)).toString();
  const words = headers.get('content-type')?.includes('html') ? text.replace(/<[^>]*>/g, ' ') : text;
  const detail = headers.has('location') ? `use ${headers.get('location')}` : words.replace(/\s+/g, ' ').trim();
  return `answered ${status}${detail ? `: ${detail.slice(0, 300)}` : ''}`;
}

function unreachable(url: URL, error: Error, timeout: number): InputError {
  if (error.name === 'TimeoutError') return endpointError(url, `gave no answer in ${timeout} s`, 'timeout');
  const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException;
  return endpointError(url, `cannot be reached (${code ?? message}); check the address, and that it is running`);
}
