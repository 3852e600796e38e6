import { tokenRanges } from "fenceline";
import { useState } from "react";
import { createEditor, Text } from "slate";
import { Editable, Slate, withReact } from "slate-react";

function decorate([node, path]) {
  if (!Text.isText(node)) return [];
  return tokenRanges(node.text, "js").map(({ start, end, types }) => ({
    anchor: { path, offset: start },
    focus: { path, offset: end },
    tokenClass: `token ${types.join(" ")}`,
  }));
}

function renderLeaf({ attributes, children, leaf }) {
  return (
    <span {...attributes} className={leaf.tokenClass}>
      {children}
    </span>
  );
}

function createCodeEditor() {
  const editor = withReact(createEditor());
  // The code stays one text, so that a comment or a string can span lines.
  editor.insertBreak = editor.insertSoftBreak = () => editor.insertText("\n");
  editor.insertData = (data) => editor.insertText(data.getData("text/plain"));
  return editor;
}

export function CodeEditor({ initial }) {
  const [editor] = useState(createCodeEditor);
  return (
    <Slate editor={editor} initialValue={[{ children: [{ text: initial }] }]}>
      <pre className="fenceline">
        <Editable as="code" style={{ display: "block", padding: 12 }} decorate={decorate} renderLeaf={renderLeaf} />
      </pre>
    </Slate>
  );
}
