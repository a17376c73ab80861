// Serves a folder until it is stopped:  serve.mjs FOLDER

import { serveFolder } from "./server.mjs";

const USUAL_PORT = 8080;
const folder = process.argv[2];
const chosenPort = process.env.BITLENS_PORT;

try {
  const { url } = chosenPort
    ? await serveFolder(folder, Number(chosenPort))
    : await serveFolder(folder, USUAL_PORT).catch(() => serveFolder(folder));
  console.log(`bitlens is at ${url}  (Ctrl+C stops it)`);
} catch (error) {
  console.error(`bitlens: cannot serve on port ${chosenPort}: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
