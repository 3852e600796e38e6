import { createRenderer } from "fenceline/core";
import tsx from "fenceline/languages/tsx";
import { DEMO } from "../widgets/demo-block.ts";
import { find, onSwitch } from "./dom.ts";

const { renderCodeBlock } = createRenderer({ languages: [tsx] });

onSwitch((options) => {
  find("#demo").innerHTML = renderCodeBlock({ ...DEMO, ...options });
});
