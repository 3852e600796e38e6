export { default, type RspressOptions } from "@fenceline/integrations/rspress";
