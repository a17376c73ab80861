/**
 * Like `fetch`, but an error page is a failure too.
 * @param {string} address
 */
export async function download(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: HTTP ${response.status}`);
  return response;
}

/**
 * Blocks the page until the file is here.
 * @param {string} address
 */
export function downloadNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  // A blocking request can only give text; in this encoding, each character's low byte is the file's.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`${address}: HTTP ${request.status}`);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}
