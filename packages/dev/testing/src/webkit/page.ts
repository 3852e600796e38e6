import { Keyboard, Mouse } from "./input.ts";
import { type Session, until } from "./session.ts";

type Script = string | ((...parameters: never[]) => unknown);

/**
 * The part of Puppeteer's `Page` that tests share between browsers. WebKit has one window, so a page lasts until the
 * next is opened. Arguments and results must be JSON.
 */
export class WebKitPage {
  readonly keyboard: Keyboard;
  readonly mouse: Mouse;
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
    this.keyboard = new Keyboard(session);
    this.mouse = new Mouse(session);
  }

  async load(address: string, width: number, height: number): Promise<void> {
    // The window cannot be narrower than its toolbar, so the page goes into a frame of the right size.
    await this.session.send("url", { url: new URL("/blank.html", address).href });
    await this.run(
      `((src, size) => new Promise((onload) => {
        const frame = Object.assign(document.createElement("iframe"), { src, onload: () => onload() });
        Object.assign(frame.style, { position: "fixed", top: 0, left: 0, border: 0, ...size });
        document.body.append(frame);
      }))(...arguments)`,
      [address, { width: `${width}px`, height: `${height}px` }],
    );
    await this.session.send("frame", { id: 0 });
    await this.evaluate("window.focus()");
    // With no window manager, nothing else gives the window the focus, and `:focus` would never match.
    if (await this.evaluate("document.hasFocus()")) return;
    await this.session.onScreen("xdotool", "search", "--onlyvisible", "--class", "MiniBrowser", "windowfocus", "%@");
    await this.waitForFunction("document.hasFocus()");
  }

  /** Runs a function, or gives the value of an expression. */
  evaluate<Value>(script: Script, ...parameters: unknown[]): Promise<Value> {
    return this.run(typeof script === "string" ? script : `(${script})(...arguments)`, parameters);
  }

  $eval<Value>(selector: string, script: Script, ...parameters: unknown[]): Promise<Value> {
    return this.run(`(${script})(document.querySelector(${JSON.stringify(selector)}), ...arguments)`, parameters);
  }

  $$eval<Value>(selector: string, script: Script, ...parameters: unknown[]): Promise<Value> {
    const all = `[...document.querySelectorAll(${JSON.stringify(selector)})]`;
    return this.run(`(${script})(${all}, ...arguments)`, parameters);
  }

  async waitForFunction(script: Script, _options?: object, ...parameters: unknown[]): Promise<void> {
    const expression = typeof script === "string" ? script : `(${script})(...arguments)`;
    await until(String(script), () => this.run(`!!(await (${expression}))`, parameters));
  }

  waitForSelector(selector: string): Promise<void> {
    return this.waitForFunction(`document.querySelector(${JSON.stringify(selector)})`);
  }

  focus(selector: string): Promise<void> {
    return this.$eval(selector, "(element) => element.focus()");
  }

  async hover(selector: string): Promise<void> {
    await this.mouse.move(...(await this.middleOf(selector)));
  }

  async click(selector: string): Promise<void> {
    await this.mouse.click(...(await this.middleOf(selector)));
  }

  /** A PNG of the viewport, in base64. */
  async screenshot(): Promise<string> {
    // The driver does not wait for the page to be painted.
    await this.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))");
    let last = await this.session.send<string>("screenshot");
    return until("the picture to hold still", async () => {
      const before = last;
      last = await this.session.send<string>("screenshot");
      return last === before ? last : "";
    });
  }

  /** The system's clipboard, which pages may not read. */
  readClipboard(): Promise<string> {
    return this.session.onScreen("xclip", "-out", "-selection", "clipboard").catch(() => "");
  }

  private middleOf(selector: string): Promise<[number, number]> {
    return this.$eval(
      selector,
      `(element) => {
        element.scrollIntoView({ block: "nearest", inline: "nearest" });
        const [{ x, y, width, height }] = element.getClientRects();
        return [x + width / 2, y + height / 2];
      }`,
    );
  }

  private async run<Value>(expression: string, args: unknown[]): Promise<Value> {
    // As text, because the driver would turn `undefined` into `null`.
    const script = `return (async () => JSON.stringify({ value: await (${expression}\n) }))()`;
    return JSON.parse(await this.session.send("execute/sync", { script, args })).value;
  }
}
