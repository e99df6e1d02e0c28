import { executionAsyncResource } from 'node:async_hooks';
import { setFlagsFromString } from 'node:v8';

const keptTicks: object[] = [];

/** For a process that serves for long. Neither changes what it does. */
export function tuneV8(): void {
  // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  // If a full collection finds no object of `nextTick` alive, V8 forgets their shape and from then on builds
  // each one the slow way. Every request makes several.
  process.nextTick(() => keptTicks.push(executionAsyncResource()));
}
