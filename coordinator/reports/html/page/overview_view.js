// What the report opens on.

function runVerdict() {
  const failing = results.filter((result) => failsRun(result.outcome)).length;
  if (failing) return `${wholeNumbers.format(failing)} of ${counted(results.length, "result")} ${failing === 1 ? "fails" : "fail"} the run`;
  if (!results.some((result) => result.outcome !== "unsupported")) return "No case ran";
  return `Nothing new in ${counted(results.length, "result")}`;
}

function runFacts() {
  return note([
    run.started && `Started ${run.started.replace("T", " ")} UTC`,
    run.elapsed > 0 && `took ${timeText(run.elapsed)}`,
    run.id && `run ${run.id}`,
    run.isStrict && "--strict",
    run.isStock && "--stock",
    run.isSecure && "--secure",
    run.network && `--network ${run.network}`,
    ...run.parameters.map(([name, value]) => `${name}=${value}`),
  ].filter(Boolean).join(" · "));
}

function suitesSection() {
  return section("Suites", table(["Suite", "Cases", "Share", "Results"], [...suites].map(([suite, members]) => row(
    rowHeading(link(linkTo("suite", { suite }), suite)),
    cell(wholeNumbers.format(new Set(members.map((result) => result.name)).size)),
    cell(tallyBar(members)),
    cell(tallyBadges(members, { suite })),
  )), "suites"));
}

function recoveryTimesSection() {
  const [heading, ...rows] = run.recoveryTimes;
  return rows.length > 0 && section("Recovery times",
    table(heading, rows.map(([name, ...times]) => row(rowHeading(name), times.map((time) => cell(time)))), "times"));
}

function overviewView() {
  const mostFailuresShown = 10;
  const failures = results.filter((result) => result.sender && failsRun(result.outcome) && result.outcome !== "not-run");
  const matrix = tallyMatrix(results, {});
  return [
    pageHeading("Can these be mixed?"),
    html("p", { class: "headline" }, html("strong", {}, runVerdict()), tallyBadges(results, {})),
    answerSections(),
    runFacts(),
    run.warnings.length > 0 && html("div", { class: "callout known-issue" }, html("h2", {}, "Warnings"), list(run.warnings)),
    matrix && section("Sender by receiver", matrix),
    unpairedResults.length > 0 &&
      section("The run itself and the whole lab", paged(worstFirst(unpairedResults), resultTable)),
    failures.length > 0 && section(run.isStrict ? "Failures, with --strict" : "Failures and errors",
      resultTable(worstFirst(failures).slice(0, mostFailuresShown)),
      failures.length > mostFailuresShown &&
        note(link(linkTo("results"), `${wholeNumbers.format(failures.length - mostFailuresShown)} more`))),
    suites.size > 0 && suitesSection(),
    recoveryTimesSection(),
  ];
}
