// What every end saw, on the coordinator's clock: a sequence chart of the two sides with the packets between them,
// and a chart to scale with a lane for each end.

const momentKinds = [
  { name: "setup", label: "setup, discovery or other", shape: "circle", events: [] },
  { name: "match", label: "match", shape: "diamond", events: ["matched"] },
  { name: "data", label: "data", shape: "square", events: ["wrote", "called", "sample", "interval", "totals", "acknowledged"] },
  {
    name: "status", label: "refusal or status", shape: "triangle",
    events: ["incompatible", "unmatched", "deadline_missed", "sample_lost", "sample_rejected", "not_alive", "returned",
      "liveliness_lost", "inconsistent_topic", "unacknowledged", "disposed", "no_writers", "killed", "change_refused",
      "impaired", "cut", "mended", "frozen", "thawed", "respawned"],
  },
  {
    name: "trouble", label: "failed call or wait", shape: "cross",
    events: ["refused", "timed_out", "corrupt", "write_failed", "operation_failed"],
  },
];

const kindOfMoment = ({ event }) => momentKinds.find(({ events }) => events.includes(event)) ?? momentKinds[0];
const isPacket = ({ event }) => event === "packet" || event === "unread_packet";
const millisecondsText = (microseconds) => (microseconds / 1000).toFixed(3);

function momentIcon({ name, shape }) {
  return svg("svg", { class: name, width: 14, height: 14, "aria-hidden": "true" }, marker(shape, 7, 7));
}

/** The sender's lanes and then the receiver's, each side's participants before its writers and readers. */
function lanesOf(result, { ends, timeline }) {
  const lanes = [...groupedBy(timeline, (moment) => moment.lane)].map(([id, moments]) => {
    const own = ends.findIndex((end) => end.id === id);
    const end = ends[own] ?? ends.find(({ role }) => role === id);
    const side = end?.side ?? ["sender", "receiver"].find((each) => id.startsWith(each));
    const label = id ? `${id}${own < 0 && end ? " participant" : ""}` : "coordinator";
    return { label, moments, side, own, client: end ? clientOf(end, result) : result[side] };
  });
  const rank = ({ side }) => ["sender", "receiver", undefined].indexOf(side);
  return lanes.sort((a, b) => rank(a) - rank(b) || a.own - b.own);
}

function timelineChart(lanes) {
  const [width, left, right, laneHeight] = [1100, 250, 40, 26];
  const longestLabel = 34;
  const bottom = lanes.length * laneHeight;
  const scale = linearScale(lanes.flatMap(({ moments }) => moments.flatMap(({ at, span }) => [at, at + span])));
  const xOf = (time) => left + scale.place(time) * (width - left - right);
  const rows = lanes.map(({ label, client, moments, side }, index) => {
    const y = (index + 0.5) * laneHeight;
    const name = client ? `${client}: ${label}` : label;
    const bound = clients.get(client)?.clock?.bound ?? 0;
    return [
      side === "receiver" && svg("rect", { class: "stripe", y: index * laneHeight, width, height: laneHeight }),
      svg("text", { x: 8, y: y + 4 }, name.length > longestLabel ? `${name.slice(0, longestLabel - 1)}…` : name),
      svg("path", { class: "grid", d: `M${left},${y}H${width - right}` }),
      moments.filter((moment) => !isPacket(moment)).map((moment) => {
        const { at, span, text } = moment;
        const kind = kindOfMoment(moment);
        return svg("g", { class: kind.name },
          svg("title", {}, `${millisecondsText(at)} ms: ${text}`),
          svg("rect", { class: "band", x: xOf(at - bound), y: y - 9, width: xOf(at + bound) - xOf(at - bound), height: 18 }),
          span > 0 && svg("path", { class: "run", d: `M${xOf(at)},${y}H${xOf(at + span)}` }),
          marker(kind.shape, xOf(at), y));
      }),
    ];
  });
  const ticks = scale.ticks.map((time) => [
    svg("path", { class: "grid", d: `M${xOf(time)},0V${bottom + 4}` }),
    svg("text", { x: xOf(time), y: bottom + 18, "text-anchor": "middle" }, `${Number(millisecondsText(time))} ms`),
  ]);
  const keys = momentKinds.map((kind) => html("span", {}, momentIcon(kind), kind.label));
  return html("figure", { class: "lanes" },
    html("div", { class: "scrolls" }, svg("svg",
      { viewBox: `0 0 ${width} ${bottom + 26}`, role: "img", "aria-label": "The timeline. The sequence chart above lists its events." },
      ticks, rows)),
    html("div", { class: "legend" }, keys, html("span", {}, "A bar is a run of events, and shading is the clock error.")));
}

function packetRow({ side }, { at, event, text }) {
  const isRead = event === "packet";
  const arrow = html("span", { class: `arrow ${side ?? "sender"} ${isRead ? "data" : "trouble unread"}` },
    html("span", { class: "unseen" }, `from the ${side ?? "lab"}: `), text, !isRead && ", not read");
  return html("tr", { class: "packet" }, rowHeading(millisecondsText(at)), html("td", { colspan: 2 }, arrow));
}

function sequenceChart(result, lanes) {
  const sides = result.sender ? ["sender", "receiver"] : [];
  const entries = lanes.flatMap((lane) => lane.moments.map((moment) => ({ lane, moment })));
  const rows = entries.sort((a, b) => a.moment.at - b.moment.at).map(({ lane, moment }) => {
    if (isPacket(moment)) return packetRow(lane, moment);
    const kind = kindOfMoment(moment);
    const content = html("span", { class: `event ${kind.name}` }, momentIcon(kind),
      html("span", {}, html("span", { class: "who" }, lane.label), " ", moment.text,
        moment.span > 0 && `, over ${timeText(moment.span)}`));
    const cells = sides.includes(lane.side)
      ? sides.map((side) => cell(side === lane.side && content))
      : html("td", { colspan: sides.length || 1 }, content);
    return row(rowHeading(millisecondsText(moment.at)), cells);
  });
  const headings = sides.length ? sides.map((side) => `${result[side]}, the ${side}`) : ["Event"];
  return table(["ms", ...headings], rows, "timeline");
}

function clockNote(lanes) {
  const names = distinct(lanes.map(({ client }) => client)).filter(Boolean);
  const bounds = names.map((name) => clients.get(name)?.clock?.bound);
  const errors = names.map((name, index) => `${name} ${bounds[index] === undefined ? "unknown" : `±${timeText(bounds[index])}`}`);
  const widestTwo = [...bounds].sort((a, b) => b - a).slice(0, 2);
  const order = bounds.includes(undefined)
    ? "The order of events on different clients is not certain."
    : `Events on different clients that are less than ${timeText(widestTwo[0] + widestTwo[1])} apart may have happened in either order.`;
  return note("Times count from the start of the circuit, on the coordinator's clock. ",
    names.length > 0 && `Clock error, at its widest in this run: ${errors.join(", ")}. `,
    names.length === 1 ? "All ends read one clock, so their order is exact." : names.length > 1 && order);
}

function timelineSection(result, details) {
  const lanes = lanesOf(result, details);
  return lanes.length > 0 && section("Timeline", clockNote(lanes), sequenceChart(result, lanes), timelineChart(lanes));
}
