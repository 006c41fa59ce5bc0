// WebKitGTK's MiniBrowser, driven over WebDriver on a screen of its own. Playwright needs a patched build of its own.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import type { Readable } from "node:stream";

import { type Driver, expect, type Key } from "./tab";

export const WEBKIT = process.env.FEWERBITS_WEBKIT;

const KEYS: Record<Key, string> = { ArrowRight: "\uE014", Enter: "\uE007" };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a screen and the driver, adds them to `started`, and gives the driver's address. */
async function startDriver(started: ChildProcess[]): Promise<string> {
  const screen = spawn("Xvfb", ["-displayfd", "3", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"], { stdio: ["ignore", "ignore", "inherit", "pipe"] });
  started.push(screen);
  await once(screen, "spawn");
  const [display] = (await once(screen.stdio[3] as Readable, "data")) as [Buffer];
  const env = {
    ...process.env,
    DISPLAY: `:${display.toString().trim()}`,
    GDK_BACKEND: "x11",
    XDG_CONFIG_HOME: path.join(import.meta.dirname, "webkit-config"),
    // That screen has no graphics card, and the browser needs no desktop service and no proxy.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
    GIO_USE_PROXY_RESOLVER: "dummy",
    GSETTINGS_BACKEND: "memory",
  };
  const port = await freePort();
  const driver = spawn(WEBKIT ?? "", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
  started.push(driver);
  await once(driver, "spawn");
  const address = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${address}/status`)).toPass({ timeout: 60_000 });
  return address;
}

async function request<Value>(url: string, body?: object, method = "POST"): Promise<Value> {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) }).catch((cause: unknown) => {
    throw new Error(`No answer to ${url} ${JSON.stringify(body)}`, { cause });
  });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`${url}: ${JSON.stringify(value)}`);
  return value;
}

/** WebDriver does not report what a page throws, so the page keeps a list. */
function noteFaults() {
  if ("faults" in window) return;
  const { faults } = Object.assign(window, { faults: [] as string[] });
  addEventListener("error", (event) => {
    if (event.error) faults.push(event.message);
  });
  addEventListener("unhandledrejection", (event) => faults.push(String(event.reason)));
}

export async function launchWebKit(): Promise<Driver> {
  const started: ChildProcess[] = [];
  const stop = () => started.reverse().forEach((program) => program.kill());
  process.once("exit", stop);
  const address = await startDriver(started);
  const { sessionId } = await request<{ sessionId: string }>(`${address}/session`, { capabilities: {} });
  const session = `${address}/session/${sessionId}`;
  const send = <Value>(command: string, body: object) => request<Value>(`${session}/${command}`, body);
  const evaluate = <Result>(run: (argument: string) => Result, argument = "") =>
    send<Awaited<Result>>("execute/sync", { script: `return (${run.toString()})(arguments[0])`, args: [argument] });
  const keys = (values: string[]) => {
    const actions = values.flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    return send("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  };
  return {
    evaluate,
    async goto(url) {
      await send("url", { url });
      await evaluate(noteFaults);
    },
    drag(from, to) {
      const moves = from === to ? [] : [{ type: "pointerMove", ...to }];
      const actions = [{ type: "pointerMove", ...from }, { type: "pointerDown", button: 0 }, ...moves, { type: "pointerUp", button: 0 }];
      return send("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    key: (key) => keys([KEYS[key]]),
    type: (text) => keys([...text]),
    async upload(selector, file) {
      const [input] = Object.values(await send<Record<string, string>>("element", { using: "css selector", value: selector }));
      await send(`element/${input}/value`, { text: file });
    },
    async resize(width, height) {
      const [frameWidth, frameHeight] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send("window/rect", { width: width + frameWidth, height: height + frameHeight });
      await expect.poll(() => evaluate(() => [innerWidth, innerHeight])).toEqual([width, height]);
    },
    faults: () => evaluate(() => (window as { faults?: string[] }).faults?.splice(0) ?? []),
    close: () => request(session, undefined, "DELETE").finally(stop),
  };
}
