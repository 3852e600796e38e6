import { highlight } from "fenceline";
import { useState } from "react";
import Editor from "react-simple-code-editor";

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
