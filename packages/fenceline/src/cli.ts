#!/usr/bin/env node
import { main } from "@fenceline/cli";

await main(process.argv.slice(2), new URL(".", import.meta.url));
