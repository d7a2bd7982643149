import {once} from "node:events";
import {existsSync} from "node:fs";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {join} from "node:path";
import {parseArgs} from "node:util";
import sirv from "sirv";
import {SplineError} from "../lib/index.js";
import {quote} from "../lib/words.js";
import {type Command, builtSite} from "./command.js";

export const serve: Command = {
  usage: "serve [DIR] [--port N]",
  summary: "Serve the site, or a built one in DIR, to this computer only.",
  details: "  --port N   the port on 127.0.0.1; 3000 by default, and 0 for any free one",
  async run(args, root) {
    const {values, positionals} = parseArgs({
      args,
      allowPositionals: true,
      options: {port: {type: "string", default: "3000"}}
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
      throw new SplineError(`--port must be from 0 to 65535, not ${quote(values.port)}`);
    const folder = positionals[0] ?? builtSite(root);
    if (!existsSync(join(folder, "index.html")))
      throw new SplineError(`${folder} has no index.html; name the folder of a built site`);
    const server = createServer(sirv(folder, {dev: true})).listen(Number(values.port), "127.0.0.1");
    await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
      throw error.code === "EADDRINUSE"
        ? new SplineError(`port ${values.port} is in use; choose another with --port`)
        : error;
    });
    console.log(`Serving at http://127.0.0.1:${(server.address() as AddressInfo).port}/ until you press Ctrl-C`);
  }
};
