// Outcomes and their counts. Each has a symbol and a word as well as a colour.

const outcomes = new Map([
  ["fail", { symbol: "✕", label: "fail" }],
  ["error", { symbol: "!", label: "error" }],
  ["not-run", { symbol: "…", label: "not run" }],
  ["known-issue", { symbol: "◆", label: "known issue" }],
  ["unsupported", { symbol: "–", label: "unsupported" }],
  ["pass", { symbol: "✓", label: "pass" }],
]);
const workaroundLabel = "with our workaround";
const flakyMark = { symbol: "↯", label: "flaky" };

function failsRun(outcome) {
  return ["fail", "error", "not-run"].includes(outcome) || (run.isStrict && outcome !== "pass");
}

function worstFirst(members) {
  const groups = groupedBy(members, (result) => result.outcome);
  return [...outcomes.keys()].flatMap((outcome) => groups.get(outcome) ?? []);
}

/** Pairs of an outcome and its count, worst first, and then the flaky ones among them. None is zero. */
function tallyOf(members) {
  const counts = new Map([...outcomes.keys(), "flaky"].map((kind) => [kind, 0]));
  for (const { outcome, remarks } of members) {
    counts.set(outcome, counts.get(outcome) + 1);
    if (remarks.isFlaky) counts.set("flaky", counts.get("flaky") + 1);
  }
  return [...counts].filter(([, count]) => count);
}

function badge(kind, { count, href, text } = {}) {
  const { symbol, label } = outcomes.get(kind) ?? flakyMark;
  const words = count ? `${wholeNumbers.format(count)} ${label}` : label;
  return html(href ? "a" : "span", { class: `badge ${kind}`, href },
    html("span", { "aria-hidden": "true" }, symbol), " ", text ?? words);
}

function badgesOf({ outcome, remarks }) {
  return html("span", { class: "badges" },
    badge(outcome),
    remarks.isFlaky && badge("flaky"),
    outcome === "pass" && remarks.workarounds.length > 0 && html("span", { class: "badge" }, workaroundLabel));
}

/** With a `query`, each count links to its results. */
function tallyBadges(members, query) {
  return html("span", { class: "badges" }, tallyOf(members).map(([kind, count]) =>
    badge(kind, { count, href: query && linkTo("results", { ...query, outcome: kind }) })));
}

function tallyBar(members) {
  const parts = tallyOf(members).filter(([kind]) => outcomes.has(kind)).reverse().map(([outcome, count]) => {
    const part = html("span", { class: outcome });
    part.style.flexGrow = count;
    return part;
  });
  return html("span", { class: "bar", "aria-hidden": "true" }, parts);
}
