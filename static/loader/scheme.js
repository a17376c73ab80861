// Keeps `data-scheme`, which theme.css reads, equal to the chosen theme or else the system's.

export function followTheme() {
  const root = document.documentElement;
  const contrast = matchMedia("(prefers-contrast: more)");
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    root.dataset.scheme = root.dataset.theme ?? (contrast.matches ? "contrast" : dark.matches ? "dark" : "light");
  };
  for (const query of [contrast, dark]) query.addEventListener("change", apply);
  new MutationObserver(apply).observe(root, { attributeFilter: ["data-theme"] });
  apply();
}
