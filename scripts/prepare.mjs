// Builds for `npm pack` and for installs from a git URL.
import { spawnSync } from "node:child_process";

// The build runs `pnpm install`, which calls this script again.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const { status } = spawnSync("npm run -s build", { stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
