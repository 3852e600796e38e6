export { default, default as "module.exports", type PackageManagersOptions } from "@fenceline/plugins/package-managers";
