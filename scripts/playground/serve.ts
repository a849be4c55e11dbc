import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { watchSources } from '../grammar/watch.js';
import { buildPage, pageWithout } from './build-page.js';

const DEFAULT_PORT = 4280;

/** Serves the page on the loopback address, and sends it an event for each build at `/builds`. */
export async function serve(root: string, port?: number): Promise<void> {
  const listeners = new Set<ServerResponse>();
  let html = await pageWithout(root);
  let state = { build: 'none', error: '', warnings: '' };
  const tell = (response: ServerResponse): boolean => response.write(`data: ${JSON.stringify(state)}\n\n`);

  async function rebuild(): Promise<void> {
    try {
      const page = await buildPage(root, true);
      [html, state] = [page.html, { build: page.build, error: '', warnings: page.warnings.join('\n\n') }];
      listeners.forEach(tell);
      if (state.warnings) console.error(state.warnings + '\n');
      console.log('Built');
    } catch (error) {
      state = { ...state, error: (error as Error).message };
      listeners.forEach(tell);
      console.error(state.error);
    }
  }

  const server = createServer(({ url, headers }, response) => {
    // Another site's name may resolve to this address too.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) response.writeHead(403).end();
    else if (url === '/builds') {
      listeners.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
      response.on('close', () => listeners.delete(response));
      tell(response);
    } else if (url?.split('?')[0] !== '/') response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' }).end(html);
  });
  await once(server.listen(port ?? DEFAULT_PORT, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE' || port !== undefined) throw error;
    return once(server.listen(0, '127.0.0.1'), 'listening');
  });
  console.log(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  watchSources(root, rebuild);
}
