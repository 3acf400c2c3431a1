// The run, as run_json.cpp wrote it. Times are microseconds.

const run = JSON.parse(document.getElementById("run-index").textContent);
const shared = (place) => run.shared[place];

const results = run.rows.map(
  ([suite, name, sender, receiver, outcome, reason, title, features, knownIssues, remarks, milliseconds], place) => ({
    place,
    suite: shared(suite),
    name: shared(name),
    sender: shared(sender),
    receiver: shared(receiver),
    outcome: shared(outcome),
    reason: shared(reason),
    title: shared(title) ?? "",
    features: shared(features) ?? [],
    knownIssues: shared(knownIssues) ?? [],
    remarks: shared(remarks),
    elapsed: milliseconds * 1000,
    // Errors of the run itself may share a name. This tells their links apart.
    occurrence: 0,
  }),
);

const unpairedResults = results.filter((result) => !result.sender);
for (const namesakes of groupedBy(unpairedResults, (result) => `${result.suite}\n${result.name}`).values()) {
  namesakes.forEach((result, index) => (result.occurrence = index));
}

const suites = groupedBy(results, (result) => result.suite);
const clients = new Map(run.clients.map((client) => [client.name, client]));
const clientNames = distinct([...clients.keys(), ...results.flatMap((result) => [result.sender, result.receiver])])
  .filter(Boolean);
const measurements = results.filter((result) => result.remarks.family);

function libraryOf(name) {
  const client = clients.get(name);
  return client ? `${client.implementation} ${client.version}`.trim() : "";
}

function pairText({ sender, receiver, features }) {
  if (sender) return `${sender} → ${receiver}`;
  return features.length ? "the whole lab" : "the run itself";
}

/** The known issues that the verdict rests on. Others may apply to the case and not have occurred. */
function excusesOf(result) {
  if (result.outcome !== "known-issue") return [];
  return result.knownIssues.filter((issue) => result.reason.includes(`${issue.id}: `));
}

let detailLines;

function detailsOf(result) {
  detailLines ??= document.getElementById("run-details").textContent.split("\n");
  const [promise, evidence, rerun, ends, observed, timeline, logs] = JSON.parse(detailLines[result.place]);
  return {
    rule: "",
    expected: [],
    broken: [],
    ...shared(promise),
    ...shared(evidence),
    rerun: shared(rerun).join(result.name),
    ends: ends.map(shared).map((end) => ({ ...end, settings: new Map(end.settings), conflicts: new Map(end.conflicts) })),
    observed: observed.map((places) => places.map(shared)).map(([id, ...clauses]) => ({ id, clauses })),
    timeline: timeline.map(([what, at, span = 0]) => {
      const [lane, event, text] = shared(what);
      return { lane, event, text, at, span };
    }),
    logs: logs.map(shared),
  };
}
