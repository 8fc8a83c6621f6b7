import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { InputError } from '../../problem.js';
import { settingsFile, setupScript } from './configuration.js';
import type { Programs } from './programs.js';

/** The shell becomes Virtuoso, and leaves a watcher that kills it when our end of a pipe closes, however we die. */
const TETHER = 'exec 3<&0; (read _ <&3; kill -KILL $$) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';
const DATABASE_FILE = /^(virtuoso|temporary)\.|^password$/;
/** One that was left by a killed process may hold the database a moment longer. */
const ATTEMPTS = 3;

/** One run of Virtuoso on the loopback interface, on the database in a folder. */
export class ServerProcess {
  /** Its address, with a closing slash. */
  url = '';
  password = '';
  private child: ChildProcess | undefined;
  private exited: Promise<unknown> = Promise.resolve();
  private isStopped = false;

  constructor(
    private readonly programs: Programs,
    private readonly folder: string,
    private readonly onExit: () => void,
  ) {}

  /** Whether a folder has a database that was set up to the end. The password is written last. */
  static hasDatabase(folder: string): boolean {
    return ['password', 'virtuoso.db'].every((name) => existsSync(join(folder, name)));
  }

  static removeDatabase(folder: string): void {
    for (const name of readdirSync(folder)) if (DATABASE_FILE.test(name)) rmSync(join(folder, name));
  }

  /** The address of the Virtuoso that was last started in a folder. */
  static urlIn(folder: string): string {
    const settings = readFileSync(join(folder, 'virtuoso.ini'), 'utf8');
    return `http://${/\[HTTPServer\]\nServerPort = (.*)/.exec(settings)?.[1]}/`;
  }

  /** Starts it with memory for so many statements, and makes a database if there is none. */
  async start(statements: number): Promise<void> {
    const { folder } = this;
    const isNew = !ServerProcess.hasDatabase(folder);
    for (let attempt = 1; ; attempt++) {
      const [sql = 0, http = 0] = await freePorts(2);
      writeFileSync(join(folder, 'virtuoso.ini'), settingsFile({ sql, http }, statements));
      const failure = await this.launch();
      if (!failure && isNew) await this.setUp(sql);
      if (!failure) break;
      if (attempt === ATTEMPTS || this.isStopped) throw this.failure(`did not start: ${failure}`);
      await setTimeout(500);
    }
    this.url = ServerProcess.urlIn(folder);
    this.password = readFileSync(join(folder, 'password'), 'utf8').trim();
    // An idle engine does not keep a script from ending.
    for (const handle of [this.child, ...(this.child?.stdio ?? [])]) (handle as Socket | null)?.unref();
    void this.exited.then(this.onExit);
  }

  /** Ends it at once. What it took since its last checkpoint is lost, and is still owed in the saved ledger. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.child?.ref();
    this.child?.kill('SIGKILL');
    await this.exited;
  }

  /** Gives its last words if it ends before it is online. */
  private async launch(): Promise<string | undefined> {
    if (this.isStopped) return 'it was stopped';
    const command = [this.programs.server, '+foreground', '+configfile', 'virtuoso.ini'];
    // In a group of its own, so that Ctrl-C lets us finish the queries under way.
    const child = spawn('/bin/sh', ['-c', TETHER, 'sh', ...command], {
      cwd: this.folder,
      detached: true,
      stdio: 'pipe',
    });
    this.child = child;
    this.exited = once(child, 'exit').catch(() => {});
    let log = '';
    const online = new Promise<undefined>((resolve) => {
      const listen = (chunk: Buffer) => {
        log = (log + chunk).slice(-1000);
        if (/\d Server online/.test(log)) resolve(undefined);
      };
      child.stdout.on('data', listen);
      child.stderr.on('data', listen);
    });
    const lastWords = () => log.trim().split('\n').slice(-3).join(' ') || 'it said nothing';
    return Promise.race([online, this.exited.then(() => setTimeout(50)).then(lastWords)]);
  }

  /** A new database has the password `dba`. It is changed before the first statement goes in. */
  private async setUp(port: number): Promise<void> {
    const password = randomBytes(24).toString('hex');
    const run = promisify(execFile)(this.programs.client, [`127.0.0.1:${port}`, 'dba', 'dba'], { cwd: this.folder });
    run.child.stdin?.on('error', () => {}).end(setupScript(password));
    const { stdout, stderr } = await run.catch((error) => ({ stdout: '', stderr: `*** Error ${error.message}` }));
    const error = /\*\*\* Error.*/.exec(stdout + stderr)?.[0];
    if (error) throw this.failure(`could not be set up: ${error}`);
    writeFileSync(join(this.folder, 'password'), `${password}\n`, { mode: 0o600 });
  }

  private failure(cause: string): InputError {
    const message = `Virtuoso ${cause}. Its folder holds nothing that the store does not, and may be deleted`;
    return new InputError({ code: 'engine-failed', file: this.folder, message });
  }
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}
