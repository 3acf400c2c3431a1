// Choosing results by the URL's query, and the controls that change it.

const searchTexts = [];

/** What its row says, and what its own page says in words. */
function searchTextOf(result) {
  if (searchTexts[result.place] === undefined) {
    const { suite, name, title, outcome, reason, remarks, features, knownIssues } = result;
    const { rule, expected, findings, diagnosis } = detailsOf(result);
    searchTexts[result.place] = [
      suite, name, title, pairText(result), libraryOf(result.sender), libraryOf(result.receiver), outcome,
      outcomes.get(outcome).label, reason, remarks.repetitions, remarks.isFlaky ? "flaky" : "",
      outcome === "pass" && remarks.workarounds.length ? workaroundLabel : "", remarks.workarounds, features, rule,
      expected, diagnosis, findings.map(({ code, text }) => [code, text]), knownIssues.map(({ evidence }) => evidence),
      problemsOf(result).map((problem) => [problem.title, problem.consequence]),
    ].flat(Infinity).join("\n").toLowerCase();
  }
  return searchTexts[result.place];
}

function hasOutcome(result, wanted) {
  if (wanted === "flaky") return result.remarks.isFlaky;
  return wanted === "not-pass" ? result.outcome !== "pass" : result.outcome === wanted;
}

function matching(members, { suite, sender, receiver, outcome, feature, workaround, q = "" }) {
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  return members.filter((result) =>
    (!suite || result.suite === suite) &&
    (!sender || result.sender === sender) &&
    (!receiver || result.receiver === receiver) &&
    (!outcome || hasOutcome(result, outcome)) &&
    (!feature || result.features.some(([, name]) => name === feature)) &&
    (!workaround || (result.outcome === "pass" && result.remarks.workarounds.includes(workaround))) &&
    words.every((word) => searchTextOf(result).includes(word)));
}

/** `options` are pairs of a value and its label. A value from the URL that is not among them is added. */
function choice(label, name, options, value = "") {
  const all = options.some(([each]) => each === value) ? options : [...options, [value, value]];
  const select = html("select", { name }, all.map(([each, text]) => new Option(text, each, false, each === value)));
  return html("label", {}, label, select);
}

function anyOf(label, name, values, query) {
  return choice(label, name, [["", "any"], ...values.map((value) => [value, value])], query[name]);
}

function outcomeChoice(query) {
  const kinds = [...outcomes].map(([outcome, { label }]) => [outcome, label]);
  return choice("Outcome", "outcome", [["", "any"], ["not-pass", "all but pass"], ...kinds, ["flaky", "flaky"]], query.outcome);
}

function textFilter(query) {
  return html("label", { class: "grows" }, "Text", html("input", {
    type: "search", name: "q", value: query.q, placeholder: "Any words of a result's page", autocomplete: "off",
    "aria-keyshortcuts": "/",
  }));
}

/** The controls, and below them what `render` makes of the query. Only that is redrawn, so the focus stays. */
function filtered(controls, query, render) {
  const content = html("div", {}, render(query));
  const update = ({ target }) => replaceContent(content, render(amendRoute({ [target.name]: target.value, page: "" })));
  const onchange = (event) => event.target.tagName === "SELECT" && update(event);
  const oninput = (event) => event.target.tagName === "INPUT" && update(event);
  return [html("div", { class: "filters", role: "search", onchange, oninput }, controls), content];
}

/** A line that stays in place while its text changes, so that screen readers announce it. */
function statusLine() {
  return html("p", { class: "count", role: "status" });
}
