// Shows the view that the URL names.

const views = new Map([
  ["", { tab: "Overview", render: overviewView }],
  ["results", { tab: "Results", render: resultsView }],
  ["features", { tab: "Features", render: featuresView }],
  ["benchmarks", { tab: measurements.length > 0 && "Benchmarks", render: benchmarksView }],
  ["workarounds", { tab: run.answer.pairs.some(({ workarounds }) => workarounds.length) && "Workarounds", render: workaroundsView }],
  ["clients", { tab: "Clients", render: clientsView }],
  ["problem", { render: problemView }],
  ["suite", { render: suiteView }],
  ["case", { render: caseView }],
  ["result", { render: resultView }],
]);
const reportTitle = document.title;
const stage = document.getElementById("view");

function showRoute() {
  const { view, query } = currentRoute();
  replaceContent(document.getElementById("views"), [...views].filter(([, { tab }]) => tab).map(([name, { tab }]) =>
    html("a", { href: linkTo(name), "aria-current": name === view && "page" }, tab)));
  replaceContent(stage, views.get(view)?.render(query) ?? notFound("page"));
  document.title = `${stage.querySelector("h1").textContent} · ${reportTitle}`;
}

// After Back, the focus returns to the link that was followed, and the browser restores the scroll position.
stage.addEventListener("click", ({ target }) => {
  const followed = target.closest("a")?.getAttribute("href");
  if (followed) history.replaceState({ followed }, "");
});

addEventListener("popstate", ({ state }) => {
  showRoute();
  const followed = [...stage.querySelectorAll("a")].find((each) => each.getAttribute("href") === state?.followed);
  (followed ?? stage.querySelector("h1")).focus({ preventScroll: true });
  if (state) return;
  history.replaceState({}, "");
  scrollTo(0, 0);
});

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input")) return;
  event.preventDefault();
  if (!stage.querySelector("input[type=search]")) {
    history.pushState({}, "", linkTo("results"));
    showRoute();
  }
  stage.querySelector("input[type=search]").focus();
});

showRoute();
