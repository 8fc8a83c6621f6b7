import { randomBytes } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** One browser's time of being signed in. */
export interface Session {
  /** What each of its forms must send back. No other site can read it. */
  formKey: string;
  ends: number;
}

const LIFETIME_MS = 12 * 3_600_000;

/** The browsers that have shown the token. They hold a random key in its place, which a restart makes worthless. */
export class Sessions {
  private readonly byKey = new Map<string, Session>();

  /** `path` is where the site is, on its host. */
  constructor(private readonly path: string) {}

  of(request: FastifyRequest): Session | undefined {
    const session = this.byKey.get(keyIn(request));
    return session && session.ends > Date.now() ? session : undefined;
  }

  begin(reply: FastifyReply): void {
    for (const [key, { ends }] of this.byKey) if (ends <= Date.now()) this.byKey.delete(key);
    const key = randomKey();
    this.byKey.set(key, { formKey: randomKey(), ends: Date.now() + LIFETIME_MS });
    this.setCookie(reply, key);
  }

  end(reply: FastifyReply): void {
    this.byKey.delete(keyIn(reply.request));
    this.setCookie(reply, '; Max-Age=0');
  }

  private setCookie(reply: FastifyReply, value: string): void {
    // Behind a proxy, only the browser knows that it speaks HTTPS.
    const secure = reply.request.headers.origin?.startsWith('https:') ? '; Secure' : '';
    reply.header(
      'set-cookie',
      `${cookieName(reply.request)}=${value}; Path=${this.path}; HttpOnly; SameSite=Strict${secure}`,
    );
  }
}

/** Browsers do not keep the cookies of one host's ports apart. */
function cookieName(request: FastifyRequest): string {
  return `eac-rdf-${request.socket.localPort ?? ''}`;
}

function keyIn(request: FastifyRequest): string {
  return new RegExp(`(?:^|; *)${cookieName(request)}=([\\w-]+)`).exec(request.headers.cookie ?? '')?.[1] ?? '';
}

function randomKey(): string {
  return randomBytes(32).toString('base64url');
}
