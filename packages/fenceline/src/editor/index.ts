export * from "@fenceline/editor";
