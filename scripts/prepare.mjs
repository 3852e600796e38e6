// Builds for `npm pack`, as `prepack`, and for installs from a git URL, as `postprepare`: npm runs that after
// installing in its clone. A `prepare` script would do both, but npm 11 warns everyone who installs the tarball of it.
import { spawnSync } from "node:child_process";

// The build runs `pnpm install`, which calls this script again.
const calledByPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");

if (!calledByPnpm) {
  const { status } = spawnSync("npm run -s build", { stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
