// One suite with its cases, and one case with its pairs.

function caseTable(cases) {
  return table(["Case", "Results"], cases.map((members) => {
    const { suite, name, title } = members[0];
    return row(rowHeading(link(linkTo("case", { suite, case: name }), name), aside(title)), cell(tallyBadges(members)));
  }), "cases");
}

function suiteView(query) {
  const members = suites.get(query.suite);
  if (!members) return notFound("suite");
  const status = statusLine();
  const [controls, content] = filtered([textFilter(query), outcomeChoice(query)], query, (chosen) => {
    const cases = [...groupedBy(matching(members, chosen), (result) => result.name).values()];
    replaceContent(status, html("strong", {}, counted(cases.length, "case")));
    return cases.length > 0 && paged(cases, caseTable);
  });
  return [
    pageHeading(`Suite ${query.suite}`, link("#", "Overview")),
    tallyMatrix(members, { suite: query.suite }),
    section("Cases", controls, status, content),
  ];
}

function resultsOfCase(query) {
  return (suites.get(query.suite) ?? []).filter((result) => result.name === query.case);
}

function caseView(query) {
  const members = resultsOfCase(query);
  if (!members.length) return notFound("case");
  const { suite, name, title } = members[0];
  const { rule, expected } = detailsOf(members[0]);
  const unpaired = members.filter((result) => !result.sender);
  return [
    pageHeading(name, link("#", "Overview"), link(linkTo("suite", { suite }), suite)),
    html("p", { class: "lead" }, title),
    labelled([["Rule", rule], ["Expected", expected.length > 0 && list(expected)]]),
    pairMatrix(members, ([result]) => link(linkToResult(result),
      html("span", { class: "unseen" }, `${pairText(result)}: `),
      badgesOf(result), html("span", { class: "aside clipped" }, result.reason))),
    unpaired.length > 0 && resultTable(unpaired),
  ];
}
