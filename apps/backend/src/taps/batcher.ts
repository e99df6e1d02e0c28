interface Waiting<Input, Output> {
  readonly input: Input;
  readonly resolve: (output: Output | undefined) => void;
  readonly reject: (error: unknown) => void;
}

const MAX_BATCH = 500;
/** Up to here, a second statement would cost more than it saves. */
const NEVER_SPLIT = 32;

/** Group commit with no timer: a lone call goes at once, and those that arrive meanwhile share the next statement. */
export class Batcher<Input, Output> {
  #waiting: Waiting<Input, Output>[] = [];
  #isRunning = false;
  #lastSize = 0;

  /** Inputs with the same `exclusiveKey` go in separate batches, in their order of arrival. */
  constructor(
    private readonly run: (inputs: Input[]) => Promise<(Output | undefined)[]>,
    private readonly exclusiveKey: (input: Input) => string | undefined = () => undefined,
  ) {}

  add(input: Input): Promise<Output | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ input, resolve, reject });
      if (this.#isRunning) return;
      this.#isRunning = true;
      // After the promises that are due, so that the requests of one turn go together.
      process.nextTick(() => void this.#drain());
    });
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const batch = this.#takeBatch();
      try {
        const outputs = await this.run(batch.map(({ input }) => input));
        const deliver = (): void => batch.forEach(({ resolve }, index) => resolve(outputs[index]));
        // The next batch goes first, so that the database is busy while this one's replies are written.
        if (this.#waiting.length > 0) setImmediate(deliver);
        else deliver();
      } catch (error) {
        // Those behind would only queue for the same outage. They are told at once, and stay unspent.
        for (const { reject } of [...batch, ...this.#waiting.splice(0)]) reject(error);
      }
    }
    this.#isRunning = false;
  }

  /**
   * The database works on one batch while this process answers the one before. Left alone, the two drift into
   * a large and a small one, and each side then waits for the other. So a batch takes at most half of both.
   */
  #nextSize(): number {
    const half = Math.ceil((this.#waiting.length + this.#lastSize) / 2);
    return Math.min(Math.max(half, NEVER_SPLIT), MAX_BATCH);
  }

  #takeBatch(): Waiting<Input, Output>[] {
    const size = this.#nextSize();
    const [batch, later]: [Waiting<Input, Output>[], Waiting<Input, Output>[]] = [[], []];
    const taken = new Set<string>();
    for (const waiting of this.#waiting) {
      const key = this.exclusiveKey(waiting.input);
      if (batch.length === size || (key !== undefined && taken.has(key))) {
        later.push(waiting);
      } else {
        batch.push(waiting);
        if (key !== undefined) taken.add(key);
      }
    }
    this.#waiting = later;
    this.#lastSize = batch.length;
    return batch;
  }
}
