// The list of results, worst first.

function resultsView(query) {
  const status = statusLine();
  const [controls, content] = filtered([
    textFilter(query),
    outcomeChoice(query),
    anyOf("Suite", "suite", [...suites.keys()], query),
    anyOf("Sender", "sender", clientNames, query),
    anyOf("Receiver", "receiver", clientNames, query),
    query.feature && anyOf("Feature", "feature", [query.feature], query),
    query.workaround && anyOf("Workaround", "workaround", [query.workaround], query),
  ], query, (chosen) => {
    const members = worstFirst(matching(results, chosen));
    const { sender: a, receiver: b } = chosen;
    replaceContent(status, html("strong", {}, counted(members.length, "result")), tallyBadges(members),
      a && b && link(linkTo("features", { a, b }), "What can I rely on between these two?"));
    return members.length ? paged(members, resultTable) : note("No result matches. ", link(linkTo("results"), "Show all"));
  });
  return [pageHeading("Results"), controls, status, content];
}
