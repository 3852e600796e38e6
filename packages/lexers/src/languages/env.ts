export { default } from "./dotenv.ts";
