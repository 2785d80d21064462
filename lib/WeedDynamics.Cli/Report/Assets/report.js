// The claims filter on the first page, and the switch that hides code on the others.
(function () {
  "use strict";
  const code = document.getElementById("show-code");
  if (code) {
    code.parentElement.hidden = false;
    code.addEventListener("change", () => document.body.classList.toggle("without-code", !code.checked));
  }

  // Figures take their height as they draw, which moves the claim that a link points to.
  addEventListener("load", () => document.querySelector(":target")?.scrollIntoView());

  const form = document.getElementById("filter");
  if (!form) return;
  const rows = [...document.querySelectorAll(".claims tbody tr")];
  const boxes = [...form.querySelectorAll("[type=checkbox]")];
  const paper = form.querySelector("select"), search = form.querySelector("[type=search]");

  function filter() {
    const verdicts = boxes.filter(box => box.checked).map(box => box.value);
    for (const row of rows) {
      row.hidden = (verdicts.length > 0 && !verdicts.includes(row.dataset.verdict))
        || (paper.value !== "" && row.dataset.paper !== paper.value)
        || !row.textContent.toLowerCase().includes(search.value.trim().toLowerCase());
    }
    form.querySelector("output").textContent = `${rows.filter(row => !row.hidden).length} of ${rows.length} claims`;
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", event => event.preventDefault());
  addEventListener("pageshow", filter);
  for (const link of document.querySelectorAll(".card [data-verdict]")) {
    link.addEventListener("click", () => {
      for (const box of boxes) box.checked = box.value === link.dataset.verdict;
      paper.value = link.dataset.paper;
      search.value = "";
      filter();
    });
  }
})();
