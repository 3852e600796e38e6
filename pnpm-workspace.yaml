packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
autoInstallPeers: false
