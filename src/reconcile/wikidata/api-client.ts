import { createRequire } from 'node:module';
import { type Fetch, proxiedFetch } from '../../input/proxy.js';
import { LOOKUP_DEFAULTS, type LookupOptions } from '../lookup-options.js';
import { exchange, LookupError, type Setback } from './exchange.js';
import { type Clock, Pace, SYSTEM_CLOCK } from './pace.js';

/** Where the Action API is and how to treat it. */
export interface ClientOptions extends Pick<LookupOptions, 'contact' | 'rate' | 'timeout'> {
  api: string;
  clock?: Clock;
  /** Where the proxy is named. Default: the environment of the process. */
  env?: NodeJS.ProcessEnv;
  /** Hears of each pause before a request is tried again. */
  onWait?: (reason: string, seconds: number) => void;
}

const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };

const TRIES: Record<Setback['kind'], number> = { busy: 6, behind: 6, faulty: 4, unreachable: 2, refused: 1 };
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 15 * 60_000;
/** For so long after the query service was found to lag, reading goes on without `maxlag`. */
const LAG_RESPITE = 10 * 60_000;
/** After this many failures with no answer between them, the service is taken to be down. */
const FAILURES_IN_A_ROW = 9;

/** Calls the Action API politely. It only ever reads. */
export class Client {
  /** The number of requests sent, repeats included. */
  requests = 0;
  /** Why the client has stopped asking, once it has. */
  stopped: string | undefined;
  private failures = 0;
  private respiteEnds = 0;
  private readonly clock: Clock;
  private readonly pace: Pace;
  private readonly fetch: Fetch;

  constructor(private readonly options: ClientOptions) {
    this.clock = options.clock ?? SYSTEM_CLOCK;
    this.fetch = proxiedFetch(options.env);
    this.pace = new Pace(options.rate ?? LOOKUP_DEFAULTS.rate, this.clock);
  }

  /** The reply to one call, which must hold the expected key. Throws a {@link LookupError} when none can be had. */
  call<Reply>(parameters: Record<string, string>, expected: keyof Reply & string): Promise<Reply> {
    const url = new URL(this.options.api);
    for (const [name, value] of Object.entries({ ...parameters, format: 'json' })) {
      url.searchParams.set(name, value);
    }
    return this.pace.inTurn(() => this.persist(url, expected)) as Promise<Reply>;
  }

  private async persist(url: URL, expected: string): Promise<object> {
    const { contact, timeout = LOOKUP_DEFAULTS.timeout, onWait } = this.options;
    const settings = {
      fetch: this.fetch,
      userAgent: `eac-rdf/${version} (${contact})`,
      timeout: Math.ceil(timeout * 1000),
      now: this.clock.now,
    };
    for (let tries = 1; ; tries++) {
      if (!this.stopped) await this.pace.ready();
      if (this.stopped) throw new LookupError(this.stopped);
      this.requests++;
      if (this.clock.now() < this.respiteEnds) url.searchParams.delete('maxlag');
      else url.searchParams.set('maxlag', '5');
      const outcome = await exchange(url, expected, settings);
      if ('answer' in outcome) {
        this.failures = 0;
        return outcome.answer;
      }
      const pause = Math.max(outcome.wait ?? 0, FIRST_PAUSE * 2 ** (tries - 1));
      if (pause > LONGEST_PAUSE) {
        this.stopped = `${outcome.reason}, and asked for a pause of ${Math.ceil(pause / 60_000)} minutes`;
        throw new LookupError(this.stopped);
      }
      if (outcome.kind === 'behind') this.respiteEnds = this.clock.now() + pause + LAG_RESPITE;
      // A request to slow down is meant for the whole client, not for one look-up.
      if (outcome.kind === 'busy' || outcome.wait !== undefined) this.pace.hold(pause);
      if (tries >= TRIES[outcome.kind]) throw this.giveUp(outcome);
      onWait?.(outcome.reason, Math.ceil(pause / 1000));
      await this.clock.sleep(pause);
    }
  }

  private giveUp({ kind, reason, code }: Setback): LookupError {
    // An error that the API words itself is about one request, and shows that the service is up.
    const isAboutRequest = kind === 'refused' && code !== undefined;
    if (!isAboutRequest) this.failures++;
    if (kind === 'unreachable' || kind === 'busy' || this.failures >= FAILURES_IN_A_ROW) this.stopped ??= reason;
    return new LookupError(reason, code);
  }
}
