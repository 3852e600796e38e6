packages:
  - packages/*
  - packages/dev/*
ignoredBuiltDependencies:
  - esbuild
autoInstallPeers: false
# Installing from a git URL leaves npm's own node_modules here, which pnpm must replace unasked.
confirmModulesPurge: false
