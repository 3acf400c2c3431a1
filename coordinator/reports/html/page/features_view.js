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

function relianceCell(feature, members) {
  if (!members.length) return cell(aside("not tested"));
  const mostReasonsShown = 2;
  const { sender, receiver } = members[0];
  const [outcome, text] = relianceOn(members);
  const reasons = distinct(worstFirst(members).flatMap((result) =>
    (result.outcome === "known-issue" ? excusesOf(result).map(({ reason }) => reason) : result.reason))).filter(Boolean);
  const counts = tallyOf(members).map(([kind, count]) => `${wholeNumbers.format(count)} ${outcomes.get(kind)?.label ?? kind}`);
  const helped = members.filter((result) => result.outcome === "pass" && result.remarks.workarounds.length > 0).length;
  return cell(
    badge(outcome, { text }), " ",
    html("a", { class: "counts", href: linkTo("results", { feature, sender, receiver }) }, counts.join(", ")),
    helped > 0 && html("span", { class: "counts note" }, ` · ${wholeNumbers.format(helped)} `, link(linkTo("workarounds"), workaroundLabel)),
    reasons.slice(0, mostReasonsShown).map((reason) => html("span", { class: "aside clipped" }, reason)),
    reasons.length > mostReasonsShown && aside(`and ${counted(reasons.length - mostReasonsShown, "other reason")}`));
}

/** Says which features break in either direction, and how many others there are. */
function featureSummary(byFeature) {
  const having = (...wanted) => [...byFeature].filter(([, members]) => wanted.includes(relianceOn(members)[0])).map(([name]) => name);
  const [broken, lacking, working] = [having("fail", "known-issue"), having("unsupported"), having("pass")];
  return [
    `${working.length} of ${counted(byFeature.size, "feature")} ${working.length === 1 ? "works" : "work"}`,
    broken.length > 0 && [". ", html("strong", {}, "Do not rely on: "), broken.sort().join("; ")],
    lacking.length > 0 && `. ${lacking.length} unsupported`,
  ];
}

function featureTable(a, b) {
  const directions = a === b ? [[a, a]] : [[a, b], [b, a]];
  const uses = directions.flatMap(([sender, receiver]) => matching(results, { sender, receiver }))
    .flatMap((result) => result.features.map(([group, feature]) => ({ group, feature, result })));
  if (!uses.length) return note("No case ran between these two.");
  const groups = groupedBy(uses, ({ group }) => group);
  const resultsByFeature = (some) => new Map([...groupedBy(some, ({ feature }) => feature)]
    .map(([feature, ofFeature]) => [feature, ofFeature.map(({ result }) => result)]));
  const order = distinct([...featureGroupOrder, ...groups.keys()]).filter((group) => groups.has(group));
  const rows = order.map((group) => {
    const byFeature = resultsByFeature(groups.get(group));
    return [
      html("tr", { class: "group" }, html("th", { colspan: directions.length + 1 }, group)),
      [...byFeature.keys()].sort().map((feature) => row(rowHeading(feature), directions.map(([sender]) =>
        relianceCell(feature, byFeature.get(feature).filter((result) => result.sender === sender))))),
    ];
  });
  const headings = directions.map(([sender, receiver]) =>
    [html("strong", {}, `${sender} → ${receiver}`), aside(`${libraryOf(sender)} writes, ${libraryOf(receiver)} reads`)]);
  return [
    section("In short", labelled(order.map((group) => [group, featureSummary(resultsByFeature(groups.get(group)))]))),
    section("Feature by feature", table(["Feature", ...headings], rows, "features")),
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
