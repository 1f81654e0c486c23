// Milliseconds from a keystroke in the calculator to its new result, laid out.
async (kwh) => {
  const [amount, results] = [document.getElementById("amount"), document.getElementById("results")];
  const changed = new Promise((resolve) => new MutationObserver(resolve).observe(results, { childList: true }));
  const started = performance.now();
  amount.value = kwh;
  amount.dispatchEvent(new Event("input", { bubbles: true }));
  await changed;
  results.getBoundingClientRect();
  return performance.now() - started;
};
