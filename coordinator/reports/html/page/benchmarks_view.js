// All measurements, with the pairs side by side.

const mostPairsPlotted = 16;

function figuresTable(members) {
  const percents = [50, 90, 99, 99.9];
  const headings = ["Outcome", "Case", "Pair", "Size", "Samples", "Bits", "Lost", ...percents.map((each) => `p${each}`), "Clock"];
  return table(headings, members.map((result) => {
    const figures = figuresOf(result);
    const latencies = new Map(figures.percentiles);
    return row(
      cell(badgesOf(result)), rowHeading(link(linkToResult(result), result.name)), cell(pairText(result)),
      cell(bytesText(figures.bytes)), cell(rateText(figures.rate)), cell(bitRateText(bitsPerSecond(figures))),
      cell(wholeNumbers.format(figures.lost)),
      percents.map((percent) => cell(latencies.has(percent) && timeText(latencies.get(percent)))),
      cell(latencies.size > 0 && clockErrorText(figures)));
  }), "figures");
}

// They cover the whole run, whatever the filters say: a ratio needs its first pair.
function mediansSection() {
  return run.figureTables.length > 0 && section("Figures",
    note("With rounds, each is a median and its 95% interval, or under 6 rounds its range. The plots below show the median round."),
    run.figureTables.map(([heading, ...rows]) =>
      table(heading, rows.map(([name, ...values]) => row(rowHeading(name), values.map((value) => cell(value)))), "medians")));
}

function familySection(all) {
  const members = all.filter((result) => figuresOf(result) && !figuresOf(result).isDiscovery);
  const unmeasured = all.filter((result) => !figuresOf(result));
  const pairs = distinct(members.map(pairText));
  const lookOf = (result) => pairs.indexOf(pairText(result));
  const plotted = members.filter((result) => lookOf(result) < mostPairsPlotted);
  const cases = groupedBy(plotted, (result) => result.name);
  const { suite, title, remarks } = all[0];
  if (!members.length && !unmeasured.length) return null;
  return section(`${suite}: ${remarks.family}`,
    note(title),
    pairs.length > mostPairsPlotted &&
      note(`The plots show ${mostPairsPlotted} of ${pairs.length} pairs. Choose a sender or a receiver to see the others.`),
    members.length > 0 && figuresOf(members[0]).percentiles.length > 0 && plotsAgainstSize(plotted, lookOf),
    [...cases].map(([name, ofCase]) => [
      html("h3", {}, `${name}, samples of ${bytesText(figuresOf(ofCase[0]).bytes)}`),
      plotsOfCase(ofCase, lookOf),
    ]),
    members.length > 0 && figuresTable(members),
    unmeasured.length > 0 && [html("h3", {}, "Not measured"), resultTable(unmeasured)]);
}

function benchmarksView(query) {
  const controls = [anyOf("Sender", "sender", clientNames, query), anyOf("Receiver", "receiver", clientNames, query)];
  return [pageHeading("Benchmarks"), mediansSection(), filtered(controls, query, (chosen) => {
    const families = groupedBy(matching(measurements, chosen), ({ suite, remarks }) => `${suite}\n${remarks.family}`);
    return families.size ? [...families.values()].map(familySection) : note("Nothing was measured for this choice.");
  })];
}
