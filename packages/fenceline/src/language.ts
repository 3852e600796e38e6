// Only the declaration of this file is used: it gives every `fenceline/languages/<id>` its type.
import type { Language } from "@fenceline/core";

/** One language, with what it requires and embeds. Pass it to `createRenderer`. */
declare const language: Language;
export default language;
