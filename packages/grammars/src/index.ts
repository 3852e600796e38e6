export { allLanguages } from "../generated/all.js";
