import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const INPUT = /\.(xml|zip|gz|ttl|nt|nq|trig|jsonld|rdf)$/i;
const PAUSE_MS = 500;
/** A look at a large folder takes time, so the pause after it is at least this many times as long. */
const REST = 10;

/**
 * Calls back whenever files under some paths have come, gone or changed, once they have stopped changing. It looks at
 * their sizes and times, which also works on network drives and with editors that replace a file to save it.
 * The state of the files is taken at once, and the calls begin with `follow`.
 */
export async function watchFiles(
  paths: string[],
): Promise<{ follow(onChange: () => Promise<void>): void; close(): Promise<void> }> {
  let known = await stateOf(paths);
  const stop = new AbortController();
  let following: Promise<void> | undefined;
  async function loop(onChange: () => Promise<void>): Promise<void> {
    let [seen, pause] = [known, PAUSE_MS];
    while (await setTimeout(pause, true, { signal: stop.signal }).catch(() => false)) {
      const [before, start] = [seen, performance.now()];
      seen = await stateOf(paths);
      pause = Math.max(PAUSE_MS, REST * (performance.now() - start));
      if (seen === known || seen !== before) continue;
      known = seen;
      await onChange();
    }
  }
  return {
    follow(onChange) {
      following = loop(onChange);
    },
    async close() {
      stop.abort();
      await following;
    },
  };
}

async function stateOf(paths: string[]): Promise<string> {
  const lines: string[] = [];
  const look = async (path: string): Promise<void> => {
    const facts = await stat(path).catch(() => undefined);
    if (facts?.isFile() && (paths.includes(path) || INPUT.test(path)))
      lines.push(`${path} ${facts.size} ${facts.mtimeMs} ${facts.ino}`);
    if (!facts?.isDirectory() || folders.has(`${facts.dev} ${facts.ino}`)) return;
    folders.add(`${facts.dev} ${facts.ino}`);
    const names = await readdir(path).catch(() => []);
    await Promise.all(names.filter((name) => !name.startsWith('.')).map((name) => look(join(path, name))));
  };
  const folders = new Set<string>();
  await Promise.all(paths.map(look));
  return lines.sort().join('\n');
}
