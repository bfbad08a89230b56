/** The page's origin. IndexedDB belongs to it, so it must never change. */
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { CustomScheme } from 'electron';
import { SECURITY_HEADERS } from '../services/page-policy';

export const APP_SCHEME = {
  scheme: 'app',
  privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true },
} satisfies CustomScheme;

export const APP_ORIGIN = `${APP_SCHEME.scheme}://rachuba`;
export const APP_URL = `${APP_ORIGIN}/`;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

/** The build gives files only plain names, so nothing is decoded and no part starts with a dot. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** Answers with a file of the built renderer, and with nothing else on the disk. */
export async function serveRenderer(folder: string, { method, url }: Request): Promise<Response> {
  const { pathname } = new URL(url);
  const path = pathname === '/' ? '/index.html' : pathname;
  const isAllowed = method === 'GET' && url.startsWith(APP_URL) && PLAIN_PATH.test(path);
  const content = isAllowed ? await readFile(join(folder, path)).catch(() => null) : null;
  if (!content) return new Response(null, { status: 404, headers: SECURITY_HEADERS });
  const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
  return new Response(content, { headers: { ...SECURITY_HEADERS, 'content-type': type } });
}
