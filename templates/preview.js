// Added to each page by `cenostrop serve`, and never published.

const shownBuild = Number(new URL(import.meta.url).search.slice(1));
const panel = document.createElement("pre");
panel.id = "preview-findings";
panel.lang = "en";
panel.role = "alert";
Object.assign(panel.style, {
  margin: "0",
  borderRadius: "0",
  background: "#7a1712",
  color: "#fff",
  whiteSpace: "pre-wrap",
});

/** @param {MessageEvent<string>} status */
function show(status) {
  const { builds, findings } = JSON.parse(status.data);
  if (builds !== shownBuild) location.reload();
  panel.textContent = `The build failed, so this is the last good site.\n\n${findings}`;
  if (findings) document.body.prepend(panel);
  else panel.remove();
}

/** @type {EventSource | undefined} */
let statuses;

// A browser allows a server only six connections, so tabs that nobody sees give theirs up.
function listenWhileSeen() {
  statuses?.close();
  if (document.hidden) return;
  statuses = new EventSource("/.preview/events");
  statuses.onmessage = show;
}

document.addEventListener("visibilitychange", listenWhileSeen);
listenWhileSeen();
