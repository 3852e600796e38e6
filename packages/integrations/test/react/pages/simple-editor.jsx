import { highlight } from "fenceline";
import { useState } from "react";
import simpleEditor from "react-simple-code-editor";

// The package is CommonJS, and bundlers differ on what its default import is.
const Editor = simpleEditor.default ?? simpleEditor;

export function CodeEditor({ initial }) {
  const [code, setCode] = useState(initial);
  return (
    <Editor
      className="fenceline"
      preClassName="fenceline"
      style={{ fontFamily: "monospace" }}
      padding={12}
      value={code}
      onValueChange={setCode}
      highlight={(text) => `<code>${highlight(text, "js")}</code>`}
    />
  );
}
