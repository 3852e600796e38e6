export * from "@fenceline/core";
