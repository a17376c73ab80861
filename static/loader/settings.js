/**
 * The settings that the app saved, or none where storage is blocked or holds something else.
 * @returns {{language?: string, theme?: string}}
 */
export function savedSettings() {
  try {
    const saved = JSON.parse(localStorage.getItem("bitlens") ?? "{}");
    return saved.version === 1 ? saved : {};
  } catch {
    return {};
  }
}

/** @returns {"en" | "pt"} */
export function language() {
  const codes = [savedSettings().language, ...navigator.languages].map((tag) => String(tag).slice(0, 2));
  return codes.find((code) => code === "en" || code === "pt") ?? "en";
}
