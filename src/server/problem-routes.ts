import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { type InputFile, inputFile } from '../input/input-file.js';
import { type Problem, problemOf } from '../problem.js';
import type { Site } from '../site/context.js';
import { problemsPage } from '../site/pages/problems-page.js';
import type { Store } from '../store/store.js';
import { ProblemKinds } from '../validate/problem-kinds.js';
import { sendPage } from './pages/reply.js';
import type { SignIn } from './sign-in/sign-in.js';

interface ProblemsOptions {
  site: Site;
  signIn: SignIn;
  /** Checks the records anew. */
  check(): AsyncIterable<Problem>;
}

/** A check that takes longer is shown as far as it has come, on a page that loads itself again. */
const PATIENCE_MS = 5_000;

/** `/problems`: what `validate --summary` says, for the holder of the token. It is checked again after a change. */
export async function problems(app: FastifyInstance, { site, signIn, check }: ProblemsOptions): Promise<void> {
  let last: { revision: number; kinds: ProblemKinds; isDone: boolean; work?: Promise<void> } | undefined;
  let isClosed = false;
  function begin(): NonNullable<typeof last> {
    const run: NonNullable<typeof last> = { revision: site.store.revision, kinds: new ProblemKinds(), isDone: false };
    run.work = (async () => {
      try {
        for await (const problem of check()) {
          if (isClosed) break;
          run.kinds.add(problem);
        }
      } catch (error) {
        run.kinds.add(problemOf(error, {}));
      }
      run.isDone = true;
    })();
    return run;
  }

  signIn.guard(app);
  app.addHook('onClose', async () => {
    isClosed = true;
  });
  app.get<{ Querystring: { again?: string } }>('/problems', async (request, reply) => {
    const isStale = last?.revision !== site.store.revision || request.query.again !== undefined;
    if (!last || (last.isDone && isStale)) last = begin();
    const run = last;
    await Promise.race([run.work, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
    if (!run.isDone) reply.header('refresh', `2; url=${site.addresses.route('problems')}`);
    return sendPage(reply, site, problemsPage(site, run.kinds.list(), run.isDone));
  });
}

/** The problems of a store's records. Each stands at a line of the XML that its record's address gives. */
export async function* checkStored(store: Store): AsyncGenerator<Problem> {
  const { exportStored } = await import('../store/downloads/xml.js');
  const { validateRecords } = await import('../validate/validate-records.js');
  async function* files(): AsyncGenerator<InputFile | Problem> {
    for await (const event of exportStored(store, store.recordIris())) {
      if (event.kind === 'problem') yield event.problem;
      if (event.kind !== 'record') continue;
      const chunks = () => Readable.from([Buffer.from(event.xml)]);
      yield { ...inputFile(`record/${event.id}.xml`, chunks), kind: 'xml' };
    }
  }
  for await (const event of validateRecords(files(), { base: store.base }))
    yield* event.kind === 'record' ? event.problems : [event.problem];
}
