// Not public: the way from the server's `fenceline/lazy/react` to the default entry's languages.
export { defaultLibrary } from "@fenceline/core/default-renderer";
