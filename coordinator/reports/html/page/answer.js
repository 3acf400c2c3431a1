// The answer, with which the report opens.

const tonesOfConsequences = new Map([["crash", "fail"], ["wrong data", "fail"], ["lost data", "fail"], ["harmless", "unsupported"]]);

function consequenceBadge({ consequence }) {
  return html("span", { class: `badge ${tonesOfConsequences.get(consequence) ?? "known-issue"}` }, consequence);
}

const problemsOfRun = run.answer.pairs.flatMap((pair, pairPlace) =>
  pair.problems.map((problem, place) => Object.assign(problem, { pair, href: linkTo("problem", { pair: `${pairPlace + 1}`, n: `${place + 1}` }) })));

const problemsByResult = groupedBy(problemsOfRun.flatMap((problem) => problem.results.map((place) => ({ place, problem }))), ({ place }) => place);
const problemsOf = (result) => (problemsByResult.get(result.place) ?? []).map(({ problem }) => problem);

function problemList(problems) {
  return html("ol", { class: "problems" }, problems.map((problem) => html("li", {},
    consequenceBadge(problem),
    html("div", {},
      problem.isNew && [html("strong", {}, "New:"), " "], link(problem.href, problem.title), " ",
      html("span", { class: "note" }, problem.circumstances),
      problem.advice.map((line) => html("span", { class: "advice" }, line))))));
}

function pairAnswer(pair, mostShown) {
  const rest = pair.problems.slice(mostShown);
  return html("section", { class: "answer" },
    html("h2", {}, `${pair.title}: `, html("span", { class: "conclusion" }, pair.verdict)),
    pair.problems.length > 0 && problemList(pair.problems.slice(0, mostShown)),
    rest.length > 0 && folded(counted(rest.length, "more problem"), problemList(rest)),
    pair.security !== "" && note(`Security: ${pair.security}.`),
    note(`Works: ${pair.works}. `, pair.workarounds.length > 0 && link(linkTo("workarounds"), "What an application would have to do")));
}

function answerSections() {
  const { pairs, untested } = run.answer;
  return [pairs.map((pair, place) => pairAnswer(pair, place === 0 ? 5 : 3)), pairs.length > 0 && note(untested)];
}
