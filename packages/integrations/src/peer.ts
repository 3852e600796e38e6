// The manifest accepts any version of an optional peer, or npm would refuse to install beside an old one that is not
// used. So each entry checks its own.

/** The error for a peer that is too old. */
export function peerTooOld(entry: string, peer: string, oldest: string, found?: string): Error {
  const installed = found ? `${found} is installed` : "an older one is installed";
  return new Error(`${entry} needs ${peer} ${oldest} or later, but ${installed}. Run: npm install ${peer}@latest`);
}

/** Throws if the version that was `found` is before `oldest`, which is a major version or a major and a minor one. */
export function assertPeer(entry: string, peer: string, oldest: string, found: string): void {
  const [major, minor] = found.split(".").map((part) => Number.parseInt(part, 10));
  const [oldestMajor, oldestMinor = 0] = oldest.split(".").map(Number);
  if (major < oldestMajor || (major === oldestMajor && minor < oldestMinor))
    throw peerTooOld(entry, peer, oldest, found);
}
