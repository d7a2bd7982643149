import {once} from "node:events";
import {type RequestListener, createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {SplineError} from "../lib/support/errors.js";
import {quote} from "../lib/support/words.js";

export function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new SplineError(`--port must be from 0 to 65535, not ${quote(text)}`);
}

/** Serves on the first of the ports that is free, and prints the address. */
export async function listen(handler: RequestListener, ports: readonly number[], host = "127.0.0.1"): Promise<void> {
  for (const port of ports) {
    const server = createServer(handler).listen(port, host);
    try {
      await once(server, "listening");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") continue;
      throw error;
    }
    return console.log(`Serving at http://${host}:${(server.address() as AddressInfo).port}/ until you press Ctrl-C`);
  }
  throw new SplineError(`port ${ports[0]} is in use; choose another with --port`);
}
