// One defect with its cures, and what our drivers did for their libraries.

function snippetBlocks(snippets) {
  return snippets.map(([language, text]) => [html("h3", {}, language), copyable(text)]);
}

function cureSection({ text, standing, caveat, cured, uncured, snippets }) {
  return html("div", { class: `callout ${standing === "verified" ? "pass" : "known-issue"}` },
    html("h2", {}, text[0].toUpperCase() + text.slice(1)),
    caveat && html("p", {}, caveat),
    cured.length > 0 && note(`Failed without it and passed with it: ${cured.join(", ")}.`),
    uncured.length > 0 && note(`Still failed with it: ${uncured.join(", ")}.`),
    snippetBlocks(snippets));
}

function reproduceCommand({ reproduce }) {
  return reproduce && copyable(`iop reproduce ${run.folder} ${reproduce} -o reproducer`);
}

function problemView({ pair, n }) {
  const problem = run.answer.pairs[pair - 1]?.problems[n - 1];
  if (!problem) return notFound("problem");
  const members = problem.results.map((place) => results[place]);
  const known = members[0].knownIssues.find(({ id }) => id === problem.issue);
  const details = detailsOf(members[0]);
  return [
    pageHeading(problem.title, link("#", "Overview"), problem.pair.title),
    html("p", { class: "verdict" }, consequenceBadge(problem), problem.circumstances),
    problem.isNew && problem.issue && html("p", {}, "It looks like the known issue ", code(problem.issue), ". That is a hint, and no excuse."),
    known && !problem.isNew && html("p", { class: "lead" }, known.reason),
    problem.cures.length ? problem.cures.map(cureSection) : note("No cure is known."),
    labelled([
      ["Known issue", !problem.isNew && code(problem.issue)],
      ["Evidence", !problem.isNew && known?.evidence],
      ["The packets show", details.diagnosis.length > 0 && list(details.diagnosis)],
      ["For the vendor", reproduceCommand(details)],
    ]),
    section("Where it showed", paged(members, resultTable)),
  ];
}

function workaroundsView() {
  const uses = run.answer.pairs.flatMap(({ workarounds }) => workarounds);
  return [
    pageHeading("Passes with a workaround of ours"),
    note("A driver did these things for its library. None is a fix: your application has to do the same, or may fail where these cases passed."),
    [...groupedBy(uses, ({ notice }) => notice)].map(([notice, ofNotice]) => {
      const { title, caveat, snippets } = ofNotice[0];
      const count = ofNotice.flatMap((use) => use.results).length;
      return section(title[0].toUpperCase() + title.slice(1),
        html("p", {}, `The driver used ${notice}. `, caveat),
        note(link(linkTo("results", { workaround: notice }), `${counted(count, "result")} passed with it`)),
        snippetBlocks(snippets));
    }),
  ];
}
