import { once } from 'node:events';
import { type Server, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

/** Each file's content, by its URL's path. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves `files`, and nothing from the disk, to this machine only. Port 0 is any free one. */
export async function serve(files: Files, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    const [asked] = (request.url ?? '/').split('?');
    const path = asked === '/' ? '/index.html' : asked;
    const content = files.get(path);
    const type = content === undefined ? 'text/plain' : TYPES[extname(path)];
    response.writeHead(content === undefined ? 404 : 200, {
      'Content-Type': `${type}; charset=utf-8`,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    });
    response.end(content ?? 'Not found\n');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
