// One case on one pair: all that is needed to act on it.

function copyable(text) {
  const block = html("pre", { class: "command" }, text);
  const status = html("span", { class: "aside", role: "status" });
  const copy = async () => {
    getSelection().selectAllChildren(block);
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = "Copied";
    } catch {
      status.textContent = "Selected: copy it with the keyboard";
    }
  };
  return html("div", { class: "copyable" }, block, html("button", { type: "button", onclick: copy }, "Copy"), status);
}

/** The leading dot keeps any path relative, whatever it starts with. */
function captureLink(path) {
  return link(`./${path.split("/").map(encodeURIComponent).join("/")}`, path);
}

function verdictCallout(result, { findings }) {
  const { outcome, reason, remarks } = result;
  const isToldBelow = outcome === "known-issue" || reason === findings.map(({ text }) => text).join("; ");
  return html("div", { class: `callout ${outcome}` },
    html("p", { class: "verdict" }, badgesOf(result),
      html("span", {}, outcome === "pass" ? "Every check held." : !isToldBelow && reason)),
    remarks.repetitions && html("p", {}, `Repetitions: ${remarks.repetitions}`),
    findings.length > 0 && list(findings.map((finding) => [finding.text, " ", code(finding.code)])));
}

function knownIssueSections(result) {
  const excuses = excusesOf(result);
  return [...groupedBy(result.knownIssues, ({ id }) => id)].map(([id, failures]) => {
    const occurred = failures.some((failure) => excuses.includes(failure));
    const codes = (member) => {
      const all = distinct(failures.flatMap((failure) => failure[member]));
      return all.length > 0 && all.map((each) => [code(each), " "]);
    };
    return section(["Known issue ", code(id)],
      !occurred && note("It is recorded for this case and pair, but does not account for this outcome."),
      labelled([
        ["Reason", failures[0].reason],
        ["Evidence", failures[0].evidence],
        ["Its findings", codes("findings")],
        ["At times also", codes("maybe")],
        ["Intermittent", failures.some(({ isIntermittent }) => isIntermittent) && "The case may also pass."],
        ["Elsewhere", occurred && link(linkTo("results", { outcome: "known-issue", q: `${id}:` }), "All results with this issue")],
      ]));
  });
}

function expectedAndObserved(result, { expected, broken, observed }) {
  const promises = expected.map((words, place) =>
    (broken.includes(place) ? html("strong", { class: "broken fail" }, words, " ", badge("fail", { text: "broken" })) : words));
  const figures = figuresOf(result);
  const lines = figures ? figures.lines : observed.map(({ id, clauses }) => [id, list(clauses)]);
  return (expected.length > 0 || lines.length > 0) && html("div", { class: "columns" },
    section("Expected", expected.length ? list(promises) : note("The measurement runs to its end.")),
    section("Observed", lines.length ? labelled(lines) : note("Nothing: the case did not get that far.")));
}

function changesSection(result, { ends }) {
  const isStock = ends.some(({ settings }) => settings.has("stock"));
  const { workarounds } = result.remarks;
  const involved = distinct([result.sender, result.receiver, ...ends.map(({ node }) => node)])
    .map((name) => clients.get(name)).filter(Boolean);
  return involved.length > 0 && section("Workarounds and vendor settings",
    workarounds.length ? list(workarounds.map((text) => ["Workaround: ", text])) : note("No workaround was used."),
    isStock ? note("It ran as stock: each library had its defaults, but was kept to UDP on the given network.") :
      involved.map((client) => [html("h3", {}, `${client.name} changes from its vendor's defaults`), vendorSettings(client)]));
}

function logsSection({ logs }) {
  return section("Log tail", logs.length
    ? logs.map(([role, text]) => [html("h3", {}, role), html("pre", { class: "log", tabindex: "0" }, text)])
    : note("No driver printed anything."));
}

function resultView(query) {
  const siblings = resultsOfCase(query);
  const result = siblings.find(({ sender, receiver, occurrence }) =>
    sender === (query.sender ?? "") && receiver === (query.receiver ?? "") && occurrence === Number(query.n ?? 0));
  if (!result) return notFound("result");
  const details = detailsOf(result);
  const { suite, name, sender, receiver, title, features } = result;
  const described = (client) => client && html("span", { class: "client" }, clientLabel(client));
  return [
    pageHeading([name, " ", html("span", { class: "pair" }, pairText(result))],
      link("#", "Overview"), link(linkTo("suite", { suite }), suite),
      link(linkTo("case", { suite, case: name }), siblings.length > 1 ? "this case on all pairs" : "this case")),
    html("p", { class: "lead" }, title),
    verdictCallout(result, details),
    labelled([
      ["Problem", problemsOf(result).length > 0 && list(problemsOf(result).map((problem) =>
        [consequenceBadge(problem), " ", link(problem.href, problem.title), problem.advice.map((line) => aside(line))]))],
      ["Rule", details.rule],
      ["Sender", described(sender)],
      ["Receiver", described(receiver)],
      ["Tests", features.length > 0 && features.map(([, feature], index) =>
        [index > 0 && " · ", link(linkTo("results", { feature, sender, receiver }), feature)])],
      ["Took", result.elapsed > 0 && timeText(result.elapsed)],
      ["Times", details.times.length > 0 && list(details.times)],
      ["Link", details.link],
      ["The packets show", details.diagnosis.length > 0 && list(details.diagnosis)],
      ["Packets", details.captures.length > 0 && list(details.captures.map(captureLink))],
      ["Rerun", details.rerun && copyable(details.rerun)],
      ["For the vendor", reproduceCommand(details)],
      ...details.explanation,
    ]),
    knownIssueSections(result),
    expectedAndObserved(result, details),
    figuresOf(result) && !figuresOf(result).isDiscovery && plotsOfCase([result], () => 0),
    settingsSection(result, details),
    timelineSection(result, details),
    (features.length > 0 || details.logs.length > 0) && logsSection(details),
    changesSection(result, details),
  ];
}
