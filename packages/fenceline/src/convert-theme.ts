export { type ConvertThemeOptions, convertTheme, type ThemeSource } from "@fenceline/themes";
