// WebKitGTK on a screen of its own, driven through plain W3C WebDriver.
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";

const PATIENCE_MS = 40_000;

export interface Session {
  /** A WebDriver command, by its path within the session. With a body, it is a POST. */
  send<Value>(path: string, body?: object): Promise<Value>;
  /** Runs a command on the session's screen. */
  onScreen(command: string, ...parameters: string[]): Promise<string>;
  close(): Promise<void>;
}

/** Tries until there is a truthy result. */
export async function until<Value>(what: string, attempt: () => Promise<Value>): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(25)) {
    const value = await attempt();
    if (value) return value;
  }
  throw new Error(`WebKit: gave up waiting for ${what}.`);
}

export async function startWebKit(): Promise<Session> {
  const processes: ChildProcess[] = [];
  const stop = (): void => {
    for (const child of processes.reverse()) child.kill();
  };
  try {
    const screen = spawn("Xvfb", ["-displayfd", "3", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"], {
      stdio: ["ignore", "ignore", "ignore", "pipe"],
    });
    processes.push(screen);
    const [number] = await once(screen.stdio[3] as Readable, "data", { signal: AbortSignal.timeout(PATIENCE_MS) });
    const env = {
      ...process.env,
      DISPLAY: `:${String(number).trim()}`,
      GDK_BACKEND: "x11",
      // There is no bus for assistive tools.
      NO_AT_BRIDGE: "1",
    };
    const port = await freePort();
    processes.push(spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" }));

    const origin = `http://127.0.0.1:${port}`;
    await until("its driver", () => request(`${origin}/status`).catch(() => undefined));
    const { sessionId } = await request<{ sessionId: string }>(`${origin}/session`, { capabilities: {} });
    const address = `${origin}/session/${sessionId}`;
    await request(`${address}/window/rect`, { width: 1300, height: 900 });
    return {
      send: (path, body) => request(`${address}/${path}`, body),
      onScreen: async (command, ...parameters) => (await promisify(execFile)(command, parameters, { env })).stdout,
      close: () => request<void>(address, undefined, "DELETE").finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

async function request<Value>(address: string, body?: object, method = body ? "POST" : "GET"): Promise<Value> {
  const response = await fetch(address, { method, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: Value & { error: string; message: string } };
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
