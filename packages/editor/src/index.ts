export { makeEditable } from "./adopt/make-editable.ts";
export { createEditor } from "./create-editor.ts";
export { defineEditorElement, type EditorElement } from "./element/editor-element.ts";
export { addCommands, addKeyBindings, commandForKey, listCommands, runCommand } from "./keys/commands.ts";
export { simulateKeys } from "./keys/simulate-keys.ts";
export type { AnnotationOptions, Marker, MarkerOptions } from "./markers/marker-types.ts";
export { addAnnotation, addMarker, getMarkers } from "./markers/markers.ts";
export { addStructureCommands } from "./structure/structure-commands.ts";
export { addSuggestions, type Suggestion, type SuggestionSource } from "./suggestions/suggestions.ts";
export type {
  Change,
  Command,
  Edit,
  Editor,
  EditorEvents,
  EditorOptions,
  EditorSelection,
  KeyBindings,
  Position,
} from "./types.ts";
