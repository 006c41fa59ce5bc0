// Reads the build's files, for start.js and for the app.

/** Where the hosted site keeps them. Trunk puts them beside the page, and the single file holds them. */
const folder = document.querySelector("meta[name=files]")?.getAttribute("content") ?? "";

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Other scripts call it.
const bytesOf = unpacking(async (name) => {
  // A file that the page holds is in base64, in the element of its name.
  const held = document.getElementById(name)?.textContent;
  if (!held) return fetch(folder + name);
  const text = atob(held);
  return new Response(new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)));
});
