import {once} from "node:events";
import {readFile} from "node:fs/promises";
import {createServer} from "node:http";
import {extname, join} from "node:path";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml"
};
const EMPTY_PAGE = '<link rel="icon" href="data:,">';
const PREFIX = "/some/course/";

/**
 * The plainest file server, on loopback, with the site under a sub-path and no rewriting of addresses. Its root is an
 * empty page. Like GitHub Pages, it lets a browser reuse a file for ten minutes. `init` is a script to put first in each page.
 */
export async function serve(folder, init) {
  const server = createServer(async (request, response) => {
    if (request.url === "/") return response.writeHead(200, {"content-type": "text/html"}).end(EMPTY_PAGE);
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html");
    const body =
      path.startsWith(PREFIX) && (await readFile(join(folder, path.slice(PREFIX.length))).catch(() => undefined));
    const addsScript = init && body && path.endsWith(".html");
    response
      .writeHead(body ? 200 : 404, {
        "content-type": TYPES[extname(path)] ?? "application/octet-stream",
        "cache-control": "max-age=600"
      })
      .end(addsScript ? String(body).replace("<script>", (tag) => tag + init) : body || "");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {url: `http://127.0.0.1:${server.address().port}${PREFIX}`, close: () => server.close().closeAllConnections()};
}
