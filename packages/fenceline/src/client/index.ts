export * from "@fenceline/client";
