import { makeEditable } from "fenceline/editor";
import typescript from "fenceline/languages/typescript";
import { find, onSwitch } from "./dom.ts";

const editor = makeEditable(find(".widget pre"), { language: typescript });
onSwitch((options) => editor.setOptions(options));
