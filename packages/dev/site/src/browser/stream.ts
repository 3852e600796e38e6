import { updateCodeBlock } from "fenceline/client";
import { preload, renderCodeBlock } from "fenceline/lazy";
import { STREAM_OPTIONS, STREAM_SAMPLES } from "../widgets/stream-samples.ts";
import { find } from "./dom.ts";

const CHUNK_LENGTH = 3;
const CHUNK_MS = 50;

const host = find("#stream");
const choice = find<HTMLSelectElement>("#stream-language");
let timer: ReturnType<typeof setInterval> | undefined;

function play(): void {
  const language = choice.value;
  const whole = STREAM_SAMPLES[language];
  let end = 0;
  const draw = (): unknown =>
    choice.value === language &&
    updateCodeBlock(host, renderCodeBlock({ ...STREAM_OPTIONS, language, code: whole.slice(0, end) }));
  // What follows on the page stays where it is.
  host.style.minHeight ||= `${host.offsetHeight}px`;
  preload({ ...STREAM_OPTIONS, language, code: whole }).then(draw);
  clearInterval(timer);
  timer = setInterval(() => {
    end += CHUNK_LENGTH;
    if (end >= whole.length) clearInterval(timer);
    draw();
  }, CHUNK_MS);
}

host.style.display = "flow-root";
choice.addEventListener("change", play);
find("#stream-again").addEventListener("click", play);
if (!matchMedia("(prefers-reduced-motion: reduce)").matches) play();
