import type { Session } from "./session.ts";

/** WebDriver's codes for keys that have no character. */
const KEYS: Record<string, string> = {
  Backspace: "\ue003",
  Tab: "\ue004",
  Enter: "\ue006",
  Shift: "\ue008",
  Control: "\ue009",
  Alt: "\ue00a",
  Escape: "\ue00c",
  Space: " ",
  End: "\ue010",
  Home: "\ue011",
  ArrowLeft: "\ue012",
  ArrowUp: "\ue013",
  ArrowRight: "\ue014",
  ArrowDown: "\ue015",
  Delete: "\ue017",
};

export class Keyboard {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  down = (key: string): Promise<void> => this.act([key], ["keyDown"]);
  up = (key: string): Promise<void> => this.act([key], ["keyUp"]);
  press = (key: string): Promise<void> => this.act([key], ["keyDown", "keyUp"]);
  type = (text: string): Promise<void> => this.act([...text], ["keyDown", "keyUp"]);

  private act(keys: string[], types: string[]): Promise<void> {
    const actions = keys.flatMap((key) => types.map((type) => ({ type, value: KEYS[key] ?? key })));
    return this.session.send("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }
}

export class Mouse {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  move = (x: number, y: number): Promise<void> =>
    this.act({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 });
  down = (): Promise<void> => this.act({ type: "pointerDown", button: 0 });
  up = (): Promise<void> => this.act({ type: "pointerUp", button: 0 });

  async click(x: number, y: number): Promise<void> {
    await this.move(x, y);
    await this.down();
    await this.up();
  }

  private act(action: object): Promise<void> {
    return this.session.send("actions", { actions: [{ type: "pointer", id: "mouse", actions: [action] }] });
  }
}
