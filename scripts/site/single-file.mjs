// Writes the whole app as one page:  single-file.mjs release|dev OUTPUT

import { writeFileSync } from "node:fs";
import { bundleSite, licences, programsFolder } from "./bundle.mjs";

const [build, output] = process.argv.slice(2);
const site = await bundleSite({ programs: programsFolder(build), kind: "single-file" });
writeFileSync(output, `${site.get("index.html")}<!--\n${licences()}-->\n`);
