import { VERDICTS, type VerdictStatus } from '@tapseal/rtp1';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

import type { Context } from '../context.js';
import { DEPLOYMENT_GAUGES, readDeployment } from './deployment-figures.js';

const DURATION_BUCKETS = [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 20];

// Its monitors cannot be stopped, so all backends in a process share them.
const processRegistry = new Registry();
collectDefaultMetrics({ register: processRegistry, eventLoopMonitoringPrecision: 50 });

/** This process's counters, and the state of the whole deployment as the database has it. */
export class Prometheus {
  readonly #registry = new Registry();
  readonly #requests = new Histogram({
    name: 'tapseal_http_request_duration_seconds',
    help: 'Requests answered by this process',
    labelNames: ['method', 'route', 'status'],
    buckets: DURATION_BUCKETS,
    registers: [this.#registry],
  });
  /** Handed to the counter only when it is read, because it checks its labels at every step. */
  readonly #newVerdicts = new Map<VerdictStatus, number>();

  constructor(private readonly context: Context) {
    const newVerdicts = this.#newVerdicts;
    new Counter({
      name: 'tapseal_taps_total',
      help: 'Verdicts given by this process',
      labelNames: ['verdict'],
      registers: [this.#registry],
      collect() {
        for (const verdict of VERDICTS) this.inc({ verdict }, newVerdicts.get(verdict) ?? 0);
        newVerdicts.clear();
      },
    });
  }

  countRequest(labels: { method: string; route: string; status: number }, ms: number): void {
    this.#requests.observe(labels, ms / 1000);
  }

  countTap(verdict: VerdictStatus): void {
    this.#newVerdicts.set(verdict, (this.#newVerdicts.get(verdict) ?? 0) + 1);
  }

  watchTapQueue(length: () => number): void {
    new Gauge({
      name: 'tapseal_taps_waiting',
      help: 'Taps that this process has accepted and not yet answered',
      registers: [this.#registry],
      collect() {
        this.set(length());
      },
    });
  }

  /** In the text format. During a database outage it says so, and leaves out what the database holds. */
  async render(): Promise<string> {
    const figures = await readDeployment(this.context);
    const deployment = new Registry();
    for (const [name, help] of Object.entries(DEPLOYMENT_GAUGES)) {
      const value = figures[name as keyof typeof DEPLOYMENT_GAUGES];
      if (typeof value === 'number')
        new Gauge({ name: `tapseal_${name}`, help, registers: [deployment] }).set(value);
    }
    return Registry.merge([processRegistry, this.#registry, deployment]).metrics();
  }
}
