// Inlined in the page's head, so that the first view never flashes in the wrong theme or language.

import { followTheme } from "./scheme.js";
import { language, savedSettings } from "./settings.js";

const root = document.documentElement;
const { theme } = savedSettings();
if (theme === "light" || theme === "dark" || theme === "contrast") root.dataset.theme = theme;
root.lang = language() === "pt" ? "pt-BR" : "en";
followTheme();
