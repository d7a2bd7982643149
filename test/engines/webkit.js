import {spawn} from "node:child_process";
import {once} from "node:events";
import {createServer} from "node:net";
import {vi} from "vitest";
import {PATIENCE_MS} from "../helpers/patience.js";
import {findProgram} from "./programs.js";

const KEYS = {
  Enter: "\uE007",
  Shift: "\uE008",
  Control: "\uE009",
  Escape: "\uE00C",
  ArrowLeft: "\uE012",
  ArrowRight: "\uE014"
};

/** WebKitGTK on a virtual display, over plain WebDriver. The clients on npm all need a newer Node than ours. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    findProgram("XVFB_RUN_PATH", ["xvfb-run"]),
    ["-a", "-s", "-screen 0 1400x1100x24", findProgram("WEBKIT_DRIVER_PATH", ["WebKitWebDriver"]), `--port=${port}`],
    {detached: true, stdio: "ignore"}
  );
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {method, body: body && JSON.stringify(body)});
    const {value} = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await vi.waitFor(() => request("GET", "/status"), {timeout: PATIENCE_MS});
  const {sessionId} = await request("POST", "/session", {
    capabilities: {alwaysMatch: {timeouts: {script: 5 * PATIENCE_MS}}}
  });
  const command = (path, body) => request("POST", `/session/${sessionId}/${path}`, body);
  await command("window/rect", {width: 1280, height: 950});
  const act = (type, actions) => command("actions", {actions: [{type, id: type, actions}]});
  const stroke = (type) => (key) => ({type, value: KEYS[key] ?? key});
  return {
    goto: (url) => command("url", {url}),
    evaluate: (work, ...args) => command("execute/sync", {script: `return (${work})(...arguments)`, args}),
    clickAt: (x, y) =>
      act("pointer", [
        {type: "pointerMove", x: Math.round(x), y: Math.round(y)},
        {type: "pointerDown", button: 0},
        {type: "pointerUp", button: 0}
      ]),
    keys: (...chords) =>
      act(
        "key",
        chords.flatMap((chord) => [...chord.map(stroke("keyDown")), ...chord.toReversed().map(stroke("keyUp"))])
      ),
    screenshot: async () => Buffer.from(await request("GET", `/session/${sessionId}/screenshot`), "base64"),
    async close() {
      await request("DELETE", `/session/${sessionId}`).finally(() => process.kill(-driver.pid));
    }
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const {port} = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
