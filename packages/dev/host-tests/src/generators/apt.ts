import { ROOT, run } from "../run.ts";

const APT = ["apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"];

async function isInstalled(name: string): Promise<boolean> {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is dpkg's own syntax
  const status = await run(ROOT, ["dpkg-query", "--show", "--showformat=${db:Status-Status}", name]).catch(() => {});
  return status?.stdout === "installed";
}

/** Installs the Debian packages that are missing. */
export async function aptInstall(...names: string[]): Promise<void> {
  const installed = await Promise.all(names.map(isInstalled));
  const missing = names.filter((_, index) => !installed[index]);
  if (missing.length === 0) return;
  const apt = process.getuid?.() === 0 ? APT : ["sudo", "--non-interactive", ...APT];
  const install = (): Promise<unknown> =>
    run(ROOT, [...apt, "install", "--yes", "--no-install-recommends", ...missing], {
      DEBIAN_FRONTEND: "noninteractive",
    });
  try {
    // A new machine has no lists of packages, or old ones.
    await install().catch(() => run(ROOT, [...apt, "update"]).then(install));
  } catch (cause) {
    throw new Error(`This check needs Debian's ${missing.join(", ")}, which apt-get could not install.`, { cause });
  }
}
