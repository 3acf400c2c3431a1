// All that the page shows follows from the URL's fragment: #view?name=value&...

function linkTo(view, query = {}) {
  const parameters = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return `#${view}${parameters && "?"}${parameters}`;
}

function linkToResult({ suite, name, sender, receiver, occurrence }) {
  return linkTo("result", { suite, case: name, sender, receiver, n: occurrence });
}

function currentRoute() {
  const [view, ...rest] = location.hash.slice(1).split("?");
  return { view, query: Object.fromEntries(new URLSearchParams(rest.join("?"))) };
}

/** Changes the URL without a new step for Back, which then leads to the previous view and not the previous letter. */
function amendRoute(changes) {
  const { view, query } = currentRoute();
  const amended = { ...query, ...changes };
  history.replaceState(history.state, "", linkTo(view, amended));
  return amended;
}
