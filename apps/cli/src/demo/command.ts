import type { Environment } from '@tapseal/backend';

import { exitSoon } from '../exit-soon.js';
import { stopRequested } from '../stop-signal.js';
import { tuneV8 } from '../tune-v8.js';
import { startDemo, type Demo, type DemoOptions } from './demo.js';

const shellQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** Says where the admin key is, never what it is: this output often ends up in a log. */
function welcome({ url, dataDir, adminKeyFile }: Demo): string {
  const key = adminKeyFile ? `this key: cat ${shellQuoted(adminKeyFile)}` : 'the ADMIN_KEY that you gave';
  return `
The Tapseal demo is running. Its chips are emulated and its coins are not real.

  Tap a product   ${url}/demo
  Console         ${url}/admin
  API reference   ${url}/api/docs

To sign in, create the console's first account with ${key}
Programs send the same key in the header X-Admin-Key.

Its data is in ${dataDir}. Ctrl-C stops it.`;
}

export async function runDemo(environment: Environment, options: DemoOptions): Promise<void> {
  tuneV8();
  const stop = stopRequested();
  console.log('Starting the database and the local chain…');
  const demo = await startDemo(environment, options);
  console.log(welcome(demo));
  await stop;
  await demo.stop();
  exitSoon();
}
