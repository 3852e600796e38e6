export { default, type NuxtOptions } from "@fenceline/integrations/nuxt";
