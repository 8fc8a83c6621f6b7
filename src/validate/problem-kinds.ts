import type { Problem } from '../problem.js';

/** The problems that share a severity and a code. */
export interface ProblemKind {
  severity: Problem['severity'];
  code: string;
  count: number;
  /** In how many files they stand. */
  files: number;
  /** The commonest wordings, each by its first problem, with how many are worded like it. */
  examples: { problem: Problem; count: number }[];
}

interface Tally extends Pick<ProblemKind, 'severity' | 'code' | 'count'> {
  files: Set<string | undefined>;
  wordings: Map<string, ProblemKind['examples'][number]>;
}

const EXAMPLES = 3;
const MOST_WORDINGS = 200;

/** Counts problems by kind. */
export class ProblemKinds {
  private readonly tallies = new Map<string, Tally>();

  add(problem: Problem): void {
    const { severity, code, message, file } = problem;
    const key = `${severity} ${code}`;
    const tally: Tally = this.tallies.get(key) ?? { severity, code, count: 0, files: new Set(), wordings: new Map() };
    this.tallies.set(key, tally);
    tally.count++;
    tally.files.add(file);
    const wording = message.replace(/"[^"]*"|\d+/g, '');
    const example = tally.wordings.get(wording);
    if (example) example.count++;
    else if (tally.wordings.size < MOST_WORDINGS) tally.wordings.set(wording, { problem, count: 1 });
  }

  /** Errors before warnings, and the commonest first. */
  list(): ProblemKind[] {
    return [...this.tallies.values()]
      .map(({ files, wordings, ...kind }) => {
        const examples = [...wordings.values()].sort((a, b) => b.count - a.count).slice(0, EXAMPLES);
        return { ...kind, files: files.size, examples };
      })
      .sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count);
  }
}
