// Builds for `npm pack` and for installs from a git URL.
import { spawnSync } from "node:child_process";

// The build runs `pnpm install`, which calls this script again.
const calledByPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");

// Tests pack a dist/ that other tests are reading, and npm 10 runs this even with --ignore-scripts.
if (!calledByPnpm && !process.env.FENCELINE_PREBUILT) {
  const { status } = spawnSync("npm run -s build", { stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
