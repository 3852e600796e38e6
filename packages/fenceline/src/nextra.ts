export { default, type NextraOptions } from "@fenceline/integrations/nextra";
