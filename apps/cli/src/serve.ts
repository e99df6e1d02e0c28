import {
  assertFitForProduction,
  createLogger,
  parseSettings,
  startBackend,
  type Environment,
} from '@tapseal/backend';
import { webRoot } from '@tapseal/web';

import { exitSoon } from './exit-soon.js';
import { stopRequested } from './stop-signal.js';
import { tuneV8 } from './tune-v8.js';

export async function runServe(environment: Environment): Promise<void> {
  tuneV8();
  const settings = parseSettings(environment);
  assertFitForProduction(settings);
  const log = createLogger(settings.LOG_LEVEL);

  const stop = stopRequested();
  const backend = await startBackend({ settings, log, webRoot });
  log.info({ url: backend.url, role: settings.ROLE, network: settings.NETWORK.name }, 'started');
  await stop;
  log.info('stopping');
  await backend.stop();
  log.info('stopped');
  exitSoon();
}
