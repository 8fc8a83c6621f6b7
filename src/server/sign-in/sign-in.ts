import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Site } from '../../site/context.js';
import { type Html, html } from '../../site/markup/html.js';
import { bearsToken, isSameSecret } from '../authorization.js';
import { HttpError, sendFailure } from '../http-error.js';
import { sendPage } from '../pages/reply.js';
import { Sessions } from './sessions.js';

const FORM_KEY = 'form-key';

/** Signing in from a browser, for the pages that only the holder of the token may use. */
export class SignIn {
  private readonly sessions: Sessions;

  constructor(
    private readonly site: Site,
    private readonly token: string,
  ) {
    this.sessions = new Sessions(site.addresses.route(''));
  }

  /** Adds the routes that sign in and out. `home` is the page that they lead to by default. */
  routes(app: FastifyInstance, home: string): void {
    const { addresses } = this.site;
    app.post('/sign-in', { errorHandler: sendFailure }, (request, reply) => {
      refuseOtherSites(request);
      const wanted = fieldOf(request, 'next');
      const next = /^[a-z][\w/?&=-]*$/.test(wanted) ? wanted : home;
      if (!isSameSecret(fieldOf(request, 'token').trim(), this.token))
        return this.ask(reply, next, 'That is not the token.');
      this.sessions.begin(reply);
      return reply.redirect(addresses.route(next), 303);
    });
    app.post('/sign-out', { errorHandler: sendFailure }, (request, reply) => {
      refuseOtherSites(request);
      this.sessions.end(reply);
      return reply.redirect(addresses.route(home), 303);
    });
  }

  /**
   * Keeps the routes of a plug-in for those who have signed in, or who bear the token. Others get the form. A request
   * that writes must also come from one of our own pages, and send back what {@link formKey} put there.
   */
  guard(app: FastifyInstance): void {
    app.addHook('onRequest', async (request, reply) => {
      reply.header('cache-control', 'no-store').header('x-frame-options', 'DENY');
      if (bearsToken(request, this.token)) return;
      if (!isReading(request)) refuseOtherSites(request);
      if (!this.sessions.of(request)) return this.ask(reply, isReading(request) ? request.url.slice(1) : '');
    });
    app.addHook('preHandler', async (request) => {
      if (isReading(request) || bearsToken(request, this.token)) return;
      const sent = fieldOf(request, FORM_KEY) || String(request.headers[FORM_KEY] ?? '');
      const session = this.sessions.of(request);
      if (!session || !isSameSecret(sent, session.formKey))
        throw new HttpError(403, 'this form is out of date; load its page again');
    });
  }

  /** The hidden field that every form of a guarded page needs. A script may send its value as the header `form-key`. */
  formKey(request: FastifyRequest): Html {
    return html`<input type="hidden" name="${FORM_KEY}" value="${this.sessions.of(request)?.formKey}">`;
  }

  /** The button that signs out. */
  signOut(): Html {
    return html`<form method="post" action="${this.site.addresses.route('sign-out')}"><button>Sign out</button></form>`;
  }

  private ask(reply: FastifyReply, next: string, complaint?: string): FastifyReply {
    const body = html`<h1>Sign in</h1>
      <p>This page is for those who look after the catalogue. Give the token that the server was started with.</p>
      ${complaint && html`<p role="alert"><strong>${complaint}</strong></p>`}
      <form class="search search-box" method="post" action="${this.site.addresses.route('sign-in')}">
        <input type="hidden" name="next" value="${next}">
        <input type="password" name="token" aria-label="Token" placeholder="Token" autocomplete="current-password" required autofocus>
        <button>Sign in</button>
      </form>`;
    reply.code(401).header('www-authenticate', 'Bearer realm="eac-rdf"').header('cache-control', 'no-store');
    return sendPage(reply, this.site, { title: 'Sign in', body });
  }
}

/** A field of a posted form, or nothing. */
export function fieldOf({ body }: FastifyRequest, name: string): string {
  const value = (body as Record<string, unknown> | undefined)?.[name];
  return typeof value === 'string' ? value : '';
}

function isReading({ method }: FastifyRequest): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** A browser says where a request comes from, and no page can forge that. Another port of this host is another site. */
function refuseOtherSites({ headers }: FastifyRequest): void {
  const { origin, 'sec-fetch-site': relation } = headers;
  const hosts = [headers.host, headers['x-forwarded-host']];
  const isOurs = relation
    ? relation === 'same-origin'
    : origin === undefined || (URL.canParse(origin) && hosts.includes(new URL(origin).host));
  if (!isOurs) throw new HttpError(403, 'a page of another site cannot write here');
}
