// The settings of a case's writers and readers, side by side.

const alwaysShown = new Set(["reliability", "durability", "history"]);
const onlyFor = new Map([
  ...["max_blocking_time", "service_history", "service_depth", "strength", "autodispose", "key", "number", "bytes", "values"]
    .map((name) => [name, "writer"]),
  ...["time_based_filter", "key_filter", "filter", "read_period"].map((name) => [name, "reader"]),
]);

function clientOf(end, result) {
  return end.node || result[end.side];
}

function settingCell(end, name, fallback) {
  if ((onlyFor.get(name) ?? end.kind) !== end.kind) return cell(aside("does not apply"));
  const value = end.settings.get(name) ?? fallback;
  const text = html("span", { class: end.settings.has(name) ? "set" : "default" }, value || "not set");
  if (!end.conflicts.has(name)) return cell(text);
  const policy = end.conflicts.get(name);
  const mark = policy ? `⚠ ${policy} conflict: ${end.kind === "writer" ? "offered" : "requested"}` : "≠ differs";
  return html("td", { class: "conflict" }, text, " ", html("mark", {}, mark));
}

function settingsSection(result, { ends, endCount, transport }) {
  const tested = ends.filter((end) => !end.isWitness);
  if (!tested.length) return null;
  const likeness = (end) => JSON.stringify([end.kind, clientOf(end, result), [...end.settings], [...end.conflicts]]);
  const columns = [...groupedBy(tested, likeness).values()];
  const headingOf = (alike) => [
    html("strong", {}, alike.length > 3 ? `${alike[0].id} and ${alike.length - 1} alike` : alike.map(({ id }) => id).join(", ")),
    aside(`${alike[0].kind} on ${clientOf(alike[0], result)}`),
  ];

  const defaults = new Map(run.defaults.map(({ name, value }) => [name, value]));
  const changed = new Set(tested.flatMap((end) => [...end.settings.keys()]));
  const policies = transport === "dds" ? run.defaults.filter(({ isQos }) => isQos).map(({ name }) => name) : [];
  const shown = distinct([...defaults.keys(), ...changed])
    .filter((name) => changed.has(name) || (alwaysShown.has(name) && policies.includes(name)));
  const others = policies.filter((name) => !shown.includes(name));
  const tableOf = (names) => table(["Setting", ...columns.map(headingOf)], names.map((name) =>
    row(rowHeading(name), columns.map(([end]) => settingCell(end, name, defaults.get(name))))), "settings");

  return section(transport === "dds" ? "QoS and types" : "Settings",
    tableOf(shown),
    others.length > 0 && folded(`${others.length} more QoS settings, all at the tests' defaults`, tableOf(others)),
    endCount > ends.length && note(`These are the first ${ends.length} of ${wholeNumbers.format(endCount)} writers and readers.`),
    tested.length < ends.length && note("A witness writer and reader, on a topic of their own, show that the two clients can exchange data."));
}
