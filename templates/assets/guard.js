// Says why a page does not work, and reloads one whose build is gone.
//
// It has to run where nothing else does: in old browsers, and on pages of earlier builds. So it is no module, keeps
// to the JavaScript of 2017, stays at one address, and takes its words from its own tag.

{
  const tag = /** @type {HTMLScriptElement} */ (document.currentScript);
  const ownFolder = new URL(tag.dataset.build || "", location.href).href;
  const hasModules = "noModule" in tag;
  // The newest things that the site's scripts use.
  const isRecent = hasModules && "findLastIndex" in [] && "ListFormat" in Intl && "WebAssembly" in window;
  const isParsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  let hasActed = false;
  let hasSpoken = false;

  /** @param {string} cause */
  const sentenceFor = (cause) => tag.getAttribute(`data-${cause}`) || "";
  const causeOfError = () => (isRecent ? "fault" : "browser");

  /** Asking past the cache also leaves the newest page in it. */
  const isReplaced = async () => {
    const page = await fetch(location.href, { cache: "reload" });
    const newest = /data-build="[^"]*?(build\/\w+\/)"/.exec(await page.text());
    return newest !== null && !ownFolder.endsWith(String(newest[1]));
  };

  /** Some hosts answer with a page where a file is missing. @param {string} address */
  const isServed = async (address) => {
    const response = await fetch(address, { cache: "reload" });
    return response.ok && !String(response.headers.get("Content-Type")).startsWith("text/html");
  };

  /** A browser does not say which import failed, or why, so the page's files are asked for again. @param {string} [address] */
  const causeOfLoss = async (address = "") => {
    const asked = [address, ...performance.getEntriesByType("resource").map((entry) => entry.name)];
    const own = new Set(asked.filter((each) => each.startsWith(ownFolder)));
    try {
      if (await isReplaced()) return "replaced";
      const served = await Promise.all([...own].map(isServed));
      return served.includes(false) ? "missing" : "interrupted";
    } catch (_unreachable) {
      return "connection";
    }
  };

  /** A reload would undo what the visitor just did, and on a host that serves two builds it could repeat for ever. */
  const mayReload = () => {
    const arrivals = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    return !hasActed && arrivals.some((arrival) => arrival.type !== "reload");
  };

  /** @param {string} [address] */
  const explainLoss = async (address) => {
    const cause = await causeOfLoss(address);
    if (cause === "replaced" && mayReload()) location.reload();
    return sentenceFor(cause);
  };

  const explainError = () => sentenceFor(causeOfError());

  /** Only the first failure is told, since the rest follow from it. @param {() => string | Promise<string>} explain */
  const tell = async (explain) => {
    if (hasSpoken) return;
    hasSpoken = true;
    const notice = document.createElement("p");
    notice.className = "notice warn";
    notice.setAttribute("role", "alert");
    notice.textContent = await explain();
    await isParsed;
    /** @type {HTMLElement} */ (document.getElementById("main")).prepend(notice);
  };

  /** @param {Event} event */
  const noticeFailure = (event) => {
    const target = /** @type {HTMLScriptElement & HTMLLinkElement} */ (event.target);
    const address = event instanceof ErrorEvent ? event.filename : target.src || target.href;
    // A browser's extensions have errors too.
    if (!String(address).startsWith(ownFolder)) return;
    tell(event instanceof ErrorEvent ? explainError : () => explainLoss(address));
  };

  addEventListener("error", noticeFailure, true);
  for (const action of ["input", "click"]) {
    addEventListener(action, () => {
      hasActed = true;
    });
  }
  if (!hasModules) tell(explainError);
  Object.assign(window, { guard: { explainLoss, explainError } });
}
