// The clients, and how each differs from its library as shipped.

function settingList(pairs) {
  return list(pairs.map(([name, value]) => [code(name), " ", value]));
}

function vendorSettings({ settings }) {
  return settings.length ? settingList(settings) : note("None.");
}

function clientSection(client) {
  const { name, configuration, host, address, clock, parameters, lacks } = client;
  return section(name, labelled([
    ["Library", libraryOf(name)],
    ["Configuration", configuration],
    ["Host", [host, address].filter(Boolean).join(", ")],
    ["Clock", clock ? `offset ${timeText(clock.offset)} ±${timeText(clock.bound)}, measured by ${clock.method}` : "not measured"],
    ["Parameters", parameters.length > 0 && settingList(parameters)],
    ["Changed settings", vendorSettings(client)],
    ["Lacks", lacks.length > 0 && settingList(lacks)],
  ]));
}

function clientsView() {
  return [pageHeading("Clients"), clients.size ? run.clients.map(clientSection) : note("No client enlisted.")];
}
