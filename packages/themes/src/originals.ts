/** For each imported theme, the name under which Shiki publishes its original. */
export const ORIGINALS = {
  catppuccinLatte: "catppuccin-latte",
  catppuccinMocha: "catppuccin-mocha",
  darkPlus: "dark-plus",
  githubDark: "github-dark-default",
  githubLight: "github-light-default",
  lightPlus: "light-plus",
  nord: "nord",
  oneDarkPro: "one-dark-pro",
  rosePine: "rose-pine",
  tokyoNight: "tokyo-night",
  vitesseDark: "vitesse-dark",
  vitesseLight: "vitesse-light",
} as const;

export type ImportedThemeName = keyof typeof ORIGINALS;
