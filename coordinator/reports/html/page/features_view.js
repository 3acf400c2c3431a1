// What works between two clients, feature by feature and in both directions.

const featureGroupOrder = ["Delivery", "QoS policies", "Filters", "Instances", "Statuses", "Matching, with data flowing",
  "Refusing a match", "Types", "Type consistency", "Performance", "AMQP and control"];

/** The outcome whose look the answer takes, and its words. An error is evidence neither way. */
function relianceOn(members) {
  const counts = new Map(tallyOf(members));
  const broken = counts.has("fail") ? "fail" : counts.has("known-issue") && "known-issue";
  if (broken && counts.has("flaky")) return [broken, "Not reliably"];
  if (broken) return [broken, counts.has("pass") ? "In part" : "No"];
  if (counts.has("error")) return ["error", "Not known"];
  if (!counts.has("pass")) return ["unsupported", "Unsupported"];
  if (counts.has("unsupported")) return ["pass", "Yes, where supported"];
  return ["pass", "Yes"];
}

function relianceCell(feature, members, workarounds) {
  if (!members.length) return cell(aside("not tested"));
  const mostReasonsShown = 2;
  const { sender, receiver } = members[0];
  const [outcome, text] = relianceOn(members);
  const reasons = distinct(worstFirst(members).flatMap((result) =>
    (result.outcome === "known-issue" ? excusesOf(result).map(({ reason }) => reason) : result.reason))).filter(Boolean);
  const counts = tallyOf(members).map(([kind, count]) => `${wholeNumbers.format(count)} ${outcomes.get(kind)?.label ?? kind}`);
  const used = workarounds.flatMap((each, index) =>
    (members.some(({ remarks }) => remarks.workarounds.includes(each)) ? index + 1 : []));
  return cell(
    badge(outcome, { text }), " ",
    html("a", { class: "counts", href: linkTo("results", { feature, sender, receiver }) }, counts.join(", ")),
    used.length > 0 && html("span", { class: "counts note" }, ` · workaround ${used.join(", ")}`),
    reasons.slice(0, mostReasonsShown).map((reason) => html("span", { class: "aside clipped" }, reason)),
    reasons.length > mostReasonsShown && aside(`and ${counted(reasons.length - mostReasonsShown, "other reason")}`));
}

function featureTable(a, b) {
  const directions = a === b ? [[a, a]] : [[a, b], [b, a]];
  const uses = directions.flatMap(([sender, receiver]) => matching(results, { sender, receiver }))
    .flatMap((result) => result.features.map(([group, feature]) => ({ group, feature, result })));
  if (!uses.length) return note("No case ran between these two.");
  const workarounds = distinct(uses.flatMap(({ result }) => result.remarks.workarounds));
  const groups = groupedBy(uses, ({ group }) => group);
  const rows = distinct([...featureGroupOrder, ...groups.keys()]).filter((group) => groups.has(group)).map((group) => {
    const byFeature = groupedBy(groups.get(group), ({ feature }) => feature);
    const resultsOf = (feature) => byFeature.get(feature).map(({ result }) => result);
    return [
      html("tr", { class: "group" }, html("th", { colspan: directions.length + 1 }, group)),
      [...byFeature.keys()].sort().map((feature) => row(rowHeading(feature), directions.map(([sender]) =>
        relianceCell(feature, resultsOf(feature).filter((result) => result.sender === sender), workarounds)))),
    ];
  });
  const headings = directions.map(([sender, receiver]) =>
    [html("strong", {}, `${sender} → ${receiver}`), aside(`${libraryOf(sender)} writes, ${libraryOf(receiver)} reads`)]);
  return [
    workarounds.length > 0 && labelled(workarounds.map((text, index) => [`Workaround ${index + 1}`, text])),
    table(["Feature", ...headings], rows, "features"),
  ];
}

function featuresView(query) {
  const heading = pageHeading("What can I rely on between these two?");
  const first = results.find(({ sender, receiver }) => sender !== receiver) ?? results.find(({ sender }) => sender);
  if (!first) return [heading, note("No case ran on a pair of clients.")];
  const options = clientNames.map((name) => [name, `${name} (${libraryOf(name)})`]);
  const pairOf = ({ a, b }) => [a || first.sender, b || first.receiver];
  const [a, b] = pairOf(query);
  return [
    heading,
    note("Each answer rests on the cases of this run that test the feature. One that no case tested is not listed."),
    filtered([choice("One client", "a", options, a), choice("The other", "b", options, b)], query,
      (chosen) => featureTable(...pairOf(chosen))),
  ];
}
