// The plots of benchmarks and loads. `lookOf` gives a result's series the same look in each of them.

const figuresOf = (result) => result.remarks.figures;
const bitsPerSecond = ({ rate, bytes }) => rate * bytes * 8;

function clockErrorText({ clockError }) {
  if (clockError === null) return "clock error unknown";
  return clockError ? `clock error ±${timeText(clockError)}` : "one clock";
}

function plotOverTime(members, lookOf) {
  const series = members.map((result) => {
    let elapsed = 0;
    const points = figuresOf(result).intervals.map(({ span, rate }) => [(elapsed += span), rate]);
    return { label: pairText(result), look: lookOf(result), points };
  });
  return linePlot(`${members[0].name}: throughput over time`,
    { title: "Time measured", scale: scaleFromZero, text: timeText }, { scale: scaleFromZero, text: rateText }, series);
}

function plotOfLatency(members, lookOf) {
  const series = members.filter((result) => figuresOf(result).percentiles.length).map((result) => ({
    label: `${pairText(result)} (${clockErrorText(figuresOf(result))})`,
    look: lookOf(result),
    points: figuresOf(result).percentiles,
    error: figuresOf(result).clockError,
  }));
  if (!series.length) return null;
  const title = `${members[0].name}: latency percentiles${series.some(({ error }) => error) ? ", with the clock error shaded" : ""}`;
  return linePlot(title, { title: "Percentile", scale: evenScale, text: (percent) => `p${percent}` },
    { scale: logScale, text: timeText }, series);
}

function plotAgainstSize(title, members, lookOf, valueOf, text) {
  const series = [...groupedBy(members, pairText)].map(([label, ofPair]) => ({
    label,
    look: lookOf(ofPair[0]),
    points: ofPair.map(figuresOf).map((figures) => [figures.bytes, valueOf(figures)]).sort(([a], [b]) => a - b),
  }));
  const sizes = { title: "Sample size", scale: (values) => logScale(values, 16), text: bytesText };
  return linePlot(`${members[0].remarks.family}: ${title}`, sizes, { scale: logScale, text }, series);
}

function plotsOfCase(members, lookOf) {
  return html("div", { class: "plots" }, plotOverTime(members, lookOf), plotOfLatency(members, lookOf));
}

function plotsAgainstSize(members, lookOf) {
  const hasSeveralSizes = distinct(members.map((result) => figuresOf(result).bytes)).length > 1;
  const latencyPlot = (percent) => plotAgainstSize(`latency against size, p${percent}`, members, lookOf,
    ({ percentiles }) => new Map(percentiles).get(percent), timeText);
  return html("div", { class: "plots" },
    plotAgainstSize("throughput against size, in bits", members, lookOf, bitsPerSecond, bitRateText),
    plotAgainstSize("throughput against size, in samples", members, lookOf, ({ rate }) => rate, rateText),
    hasSeveralSizes && [50, 99].map(latencyPlot));
}
