// A static host on loopback, with the site in a sub-folder as on a university's web server.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const root = fileURLToPath(new URL("../../", import.meta.url));
const FOLDER = "/~lecturer/whilelab/";
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** `pages` maps further paths to their text, and can be added to while it runs. With `gzip`, each file is compressed once. */
export async function serve({ folder = process.env.SITE ?? `${root}dist`, types = {}, headers = {}, pages = {}, gzip = false } = {}) {
  const compressed = {};
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://loopback").pathname.replace(/\/$/, "/index.html");
    const file = () => readFile(`${folder}/${path.slice(FOLDER.length)}`).catch(() => undefined);
    let body = pages[path] ?? (path.startsWith(FOLDER) ? await file() : undefined);
    const status = body !== undefined ? 200 : path === "/favicon.ico" ? 204 : 404;
    if (gzip && body) {
      body = compressed[path] ??= gzipSync(body);
      response.setHeader("Content-Encoding", "gzip");
    }
    response.writeHead(status, { "Content-Type": { ...TYPES, ...types }[extname(path)] ?? "text/plain", ...headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin, url: origin + FOLDER, pages, close };
}
