// The clients, and how each differs from its library as shipped.

function settingList(pairs) {
  return list(pairs.map(([name, value]) => [code(name), " ", value]));
}

function vendorSettings({ settings, defaults, reasons }) {
  const [usual, why] = [new Map(defaults), new Map(reasons)];
  const rows = settings.map(([name, value]) => row(rowHeading(code(name)), cell(value), cell(usual.get(name)), cell(why.get(name))));
  return rows.length ? table(["Setting", "Ours", "The vendor's default", "Why"], rows, "tuning") : note("None.");
}

function clientSection(client) {
  const { name, configuration, host, address, clock, parameters, lacks } = client;
  return section(name, labelled([
    ["Library", libraryOf(name)],
    ["Configuration", configuration],
    ["Host", [host, address].filter(Boolean).join(", ")],
    ["Clock", clock ? `offset ${timeText(clock.offset)} ±${timeText(clock.bound)}, measured by ${clock.method}` : "not measured"],
    ["Parameters", parameters.length > 0 && settingList(parameters)],
  ]),
  html("h3", {}, "Changed settings"), vendorSettings(client),
  lacks.length > 0 && [html("h3", {}, "Lacks"), settingList(lacks)]);
}

function clientsView() {
  return [pageHeading("Clients"), clients.size ? run.clients.map(clientSection) : note("No client enlisted.")];
}
