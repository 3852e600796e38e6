import { hydrate } from "@fenceline/client";

hydrate();
