import { readFileSync } from 'node:fs';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { decodeText } from '../../input/encoding.js';
import { InputError } from '../../problem.js';
import { Desk } from '../../reconcile/desk/desk.js';
import { type Pile, pileOf } from '../../reconcile/desk/pile.js';
import { readSheet } from '../../reconcile/sheet.js';
import type { Stored } from '../../reconcile/stored.js';
import type { Site } from '../../site/context.js';
import { type Content, html } from '../../site/markup/html.js';
import { parametersOf } from '../../site/parameters.js';
import { HttpError, sendFailure } from '../http-error.js';
import { send, sendPage } from '../pages/reply.js';
import { fieldOf, type SignIn } from '../sign-in/sign-in.js';
import { dossierPage } from './dossier-page.js';
import { NAMES, pilesPage, type View } from './piles-page.js';

interface ReviewOptions {
  site: Site;
  store: Stored;
  signIn: SignIn;
}

const POLICY =
  "default-src 'none'; img-src 'self'; style-src 'self'; script-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
const ASSETS = { 'review.css': 'text/css', 'review.js': 'text/javascript' };
const LARGEST_SHEET = 100 << 20;

/** `/review`: the pages on which proposed links are accepted and rejected. */
export async function review(app: FastifyInstance, { site, store, signIn }: ReviewOptions): Promise<void> {
  const desk = new Desk(store);
  const { addresses } = site;
  app.setErrorHandler(sendFailure);
  signIn.guard(app);
  app.addContentTypeParser('text/csv', { parseAs: 'buffer', bodyLimit: LARGEST_SHEET }, (_, body, done) =>
    done(null, body),
  );

  const viewOf = async (request: FastifyRequest, complaint?: string): Promise<View> => {
    return { addresses, desk, snapshot: await desk.now(), formKey: signIn.formKey(request), complaint };
  };
  const show = (reply: FastifyReply, title: string, body: Content): FastifyReply => {
    const head = html`<link rel="stylesheet" href="${addresses.route('review/review.css')}">
      <script type="module" src="${addresses.route('review/review.js')}"></script>`;
    return sendPage(
      reply,
      site,
      { title, head, body: html`<div class="review">${body}</div>`, hasSearch: true },
      POLICY,
    );
  };
  const showRow = async (reply: FastifyReply, name: string, index: number, complaint?: string) => {
    const [pile, view] = [await pileNamed(name), await viewOf(reply.request, complaint)];
    return show(reply, `Review: ${pile.title}`, await dossierPage(view, name, pile, index));
  };
  const pileNamed = async (name: string): Promise<Pile> => {
    if (name === NAMES && !desk.piles.has(name)) await proposeNames(desk);
    const pile = desk.piles.get(name);
    if (!pile) throw new HttpError(404, `this sheet is not open; open it again at ${addresses.route('review')}`);
    return pile;
  };

  for (const [name, mediaType] of Object.entries(ASSETS)) {
    app.get(`/review/${name}`, (_, reply) =>
      send(reply, mediaType, readFileSync(new URL(`assets/${name}`, import.meta.url))),
    );
  }

  app.get('/review', async (request, reply) => {
    await proposeNames(desk);
    return show(reply, 'Review', [pilesPage(await viewOf(request)), signIn.signOut()]);
  });

  app.post('/review', async (request, reply) => {
    const title = parametersOf(request.url).get('name') || 'sheet';
    if (!Buffer.isBuffer(request.body)) throw new HttpError(415, 'send the sheet as text/csv');
    const pile = pileOf(readSheet(decodeText(request.body, title), title));
    const [name = `sheet-${desk.piles.size + 1}`] =
      [...desk.piles].find(([key, each]) => key !== NAMES && each.title === title) ?? [];
    desk.piles.set(name, pile);
    return reply
      .code(201)
      .header('location', addresses.route(`review/${name}`))
      .send();
  });

  app.get<{ Params: { name: string } }>('/review/:name', async (request, reply) => {
    const { name } = request.params;
    const parameters = parametersOf(request.url);
    const [{ rows }, snapshot] = [await pileNamed(name), await desk.now()];
    if (parameters.has('row')) return showRow(reply, name, Number(parameters.get('row')) - 1);
    const after = Number(parameters.get('after')) || 0;
    return showRow(
      reply,
      name,
      rows.findIndex((row, i) => i >= after && snapshot.standing(row) === 'open'),
    );
  });

  app.post<{ Params: { name: string } }>('/review/:name', async (request, reply) => {
    const { name } = request.params;
    const pile = await pileNamed(name);
    const index = pile.rows.findIndex(({ agent }) => agent === fieldOf(request, 'agent'));
    try {
      const next = await act(desk, pile, index, request);
      return reply.redirect(addresses.route(`review/${name}`, next), 303);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return showRow(reply.code(409), name, index, `Nothing was changed: ${error.problem.message}.`);
    }
  });
}

/** Does what a form asks, and gives the parameters of the page to show next. */
async function act(desk: Desk, pile: Pile, index: number, request: FastifyRequest): Promise<Record<string, number>> {
  const action = fieldOf(request, 'action');
  const row = pile.rows[index];
  if (action === 'undo') {
    const agent = await desk.undo();
    const undone = pile.rows.findIndex((each) => each.agent === agent);
    return undone < 0 ? {} : { row: undone + 1 };
  }
  if (action === 'accept-matches') await desk.acceptMatches(pile);
  else if (!row) throw new HttpError(400, 'the sheet has no such row; load its page again');
  else if (action === 'reject') await desk.reject(pile, row);
  else await desk.accept(pile, row, fieldOf(request, 'item'));
  return row ? { after: index + 1 } : {};
}

/** Brings the pile of the store's own headings up to date. Its rows keep their places, so that progress is kept too. */
async function proposeNames(desk: Desk): Promise<void> {
  const snapshot = await desk.now();
  const fresh = new Map(snapshot.proposals().map((row) => [row.agent, row]));
  const earlier = desk.piles.get(NAMES)?.rows ?? [];
  const kept = earlier.filter((row) => fresh.has(row.agent) || /accepted|rejected/.test(snapshot.standing(row)));
  const rows = [...new Map([...kept.map((row) => [row.agent, row] as const), ...fresh]).values()];
  desk.piles.set(NAMES, { title: 'Names in finding aids', kind: 'records', rows });
}
