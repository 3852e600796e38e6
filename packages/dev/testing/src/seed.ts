import { configureGlobal } from "fast-check";

// Property tests try the same inputs on every run, unless SEED asks for others.
configureGlobal({ seed: Number(process.env.SEED ?? 1) });
