// Inlined in the page's head, so that the first view never flashes in the wrong theme or language.

import { followTheme } from "./scheme.js";
import { language, savedSettings } from "./settings.js";

const root = document.documentElement;
const { theme } = savedSettings();
if (theme === "light" || theme === "dark" || theme === "contrast") root.dataset.theme = theme;
root.lang = language() === "pt" ? "pt-BR" : "en";
followTheme();

// The first view shows LZ77's opening example, which would be a wrong picture for any other link.
root.toggleAttribute("data-elsewhere", !/^#?\/?(lz77)?$|^#\/lz77\?v=1&text=dabrarrarrad&/.test(location.hash));
