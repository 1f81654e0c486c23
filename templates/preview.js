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

async function poll() {
  const { builds, findings } = await (await fetch("/.preview/status")).json();
  if (builds !== shownBuild) location.reload();
  const text = `The build failed, so this is the last good site.\n\n${findings}`;
  if (!findings) panel.remove();
  else if (!panel.isConnected || panel.textContent !== text) {
    panel.textContent = text;
    document.body.prepend(panel);
  }
}

// While the server is down there is nothing to do but ask again.
setInterval(() => poll().catch(() => {}), 1000);
