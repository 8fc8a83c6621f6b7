/**
 * Work that can run on any thread. The module that defines one exports it as `task`.
 * The setup, inputs and outputs must be plain data, because they are copied between threads.
 */
export interface Task<Setup, Input, Output> {
  /** The `import.meta.url` of that module, from which a worker loads it. */
  url: string;
  /** Runs once on each thread, and gives the function that is called with each input. */
  prepare(setup: Setup): Promise<(input: Input) => Output | Promise<Output>>;
  /** Whether its outputs take little room, so that many may wait behind a large input while the other threads go on. */
  hasSmallOutputs?: boolean;
  /** The bytes in an output that should be moved between threads, not copied. Each must own its buffer. */
  bytesOf?(output: Output): Uint8Array[];
}

/** What a worker is started with. */
export interface WorkerData {
  url: string;
  setup: unknown;
}

/** The outputs of a batch of inputs, or why the task could not be prepared. */
export type WorkerAnswer<Output> = Output[] | Error;
