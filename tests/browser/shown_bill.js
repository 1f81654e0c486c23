// What the invoice check shows, in the terms that other programs may rely on.
() => ({
  verdict: document.querySelector("[data-verdict]")?.dataset.verdict,
  lines: [...document.querySelectorAll("[data-line]")].map(({ dataset }) => [
    dataset.line,
    dataset.amount,
    dataset.status,
  ]),
  hasLetter: !!document.getElementById("letter"),
});
