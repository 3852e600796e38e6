export { default, type PackageManagersOptions } from "@fenceline/plugins/package-managers";
