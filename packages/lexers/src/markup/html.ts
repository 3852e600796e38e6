import { WordTable } from "../shared/words.ts";
import { CSS, IN_JAVASCRIPT, readScriptOrStyle } from "./content.ts";
import type { Embedded } from "./embedded.ts";
import { XML } from "./nodes.ts";
import type { Page, Syntax } from "./page.ts";
import { takeAttributeName } from "./tag-parts.ts";

const EVENTS = `abort animationend beforeinput beforetoggle beforeunload blur cancel change click close compositionend
  compositionstart compositionupdate contextmenu copy cut dblclick drag dragend dragenter dragleave dragover dragstart
  drop ended error focus focusin focusout input invalid keydown keypress keyup load message mousedown mouseenter
  mouseleave mousemove mouseout mouseover mouseup paste pause play pointerdown pointermove pointerup reset resize scroll
  select slotchange submit toggle touchend touchmove touchstart transitionend unload wheel`;

const CODE_ATTRIBUTES = new WordTable<Embedded>(
  [
    ["style", CSS],
    [EVENTS.replace(/\w+/g, "on$&"), IN_JAVASCRIPT],
  ],
  { ignoreCase: true },
);

export function readHtmlAttributeName({ cursor, codes }: Page, end: number): Embedded | undefined {
  const language = CODE_ATTRIBUTES.get(codes, cursor.position, end);
  takeAttributeName(cursor, end);
  return language;
}

export const HTML: Syntax = { ...XML, readAttributeName: readHtmlAttributeName, readContent: readScriptOrStyle };
