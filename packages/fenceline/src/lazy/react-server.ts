// What `fenceline/lazy/react` is on a server.
export { CodeBlock, Pre } from "@fenceline/integrations/lazy-react-server";
