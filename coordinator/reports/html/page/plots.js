// Line plots in SVG. Series differ in marker and dashes as well as in colour.

const plotFrame = { width: 560, height: 300, left: 78, right: 28, top: 12, bottom: 46 };
const markerPaths = {
  circle: "M-4,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0",
  square: "M-3.6,-3.6h7.2v7.2h-7.2z",
  triangle: "M0,-5l5,8.5h-10z",
  diamond: "M0,-5l5,5l-5,5l-5,-5z",
  cross: "M-3,-5l3,3l3,-3l2,2l-3,3l3,3l-2,2l-3,-3l-3,3l-2,-2l3,-3l-3,-3z",
};
const seriesColours = 6;
const seriesDashes = ["", "7 4", "2 3", "9 3 2 3"];
const mostMarkersPerSeries = 40;

function marker(shape, x, y, ...children) {
  return svg("path", { class: "marker", d: markerPaths[shape], transform: `translate(${x},${y})` }, children);
}

// A scale has `ticks`, and `place`, which maps a value to 0..1.

function linearScale(values) {
  const low = values.reduce((least, value) => Math.min(least, value));
  const high = values.reduce((most, value) => Math.max(most, value), low + 1);
  const power = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => (high - low) / size <= 6) ?? 10 * power;
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    place: (value) => (value / step - first) / (last - first),
  };
}

const scaleFromZero = (values) => linearScale([0, ...values]);

function logScale(values, base = 10) {
  const exponentOf = (value) => Math.log2(value) / Math.log2(base);
  const exponents = values.filter((value) => value > 0).map(exponentOf);
  const first = exponents.length ? Math.floor(Math.min(...exponents)) : 0;
  const last = Math.max(Math.ceil(Math.max(...exponents)), first + 1);
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => base ** (first + index)),
    place: (value) => (value > 0 ? Math.max(exponentOf(value) - first, 0) / (last - first) : 0),
  };
}

function evenScale(values) {
  const ticks = distinct(values).sort((a, b) => a - b);
  return { ticks, place: (value) => ticks.indexOf(value) / Math.max(ticks.length - 1, 1) };
}

function seriesLook(index) {
  const shapes = Object.keys(markerPaths);
  return {
    group: { class: `series colour${index % seriesColours}` },
    shape: shapes[index % shapes.length],
    line: { class: "line", "stroke-dasharray": seriesDashes[index % seriesDashes.length] },
  };
}

function legend(series) {
  return html("div", { class: "legend" }, series.map(({ label, look }) => {
    const { group, shape, line } = seriesLook(look);
    const sample = svg("g", group, svg("path", { ...line, d: "M0,7H36" }), marker(shape, 18, 7));
    return html("span", {}, svg("svg", { width: 36, height: 14, "aria-hidden": "true" }, sample), label);
  }));
}

/** An axis has `title`, `scale` and `text`. A series has `label`, `look`, `points` and perhaps an `error` in y. */
function linePlot(title, xAxis, yAxis, series) {
  const { width, height, left, right, top, bottom } = plotFrame;
  const xScale = xAxis.scale(series.flatMap(({ points }) => points.map(([x]) => x)));
  const yScale = yAxis.scale(series.flatMap(({ points, error }) => points.flatMap(([, y]) => [y, y + (error ?? 0)])));
  const xOf = (x) => left + xScale.place(x) * (width - left - right);
  const yOf = (y) => height - bottom - yScale.place(y) * (height - top - bottom);
  const trace = (points, shift = 0) => points.map(([x, y]) => `${xOf(x)},${yOf(y + shift)}`).join(" ");

  const axes = [
    yScale.ticks.map((y) => [
      svg("path", { class: "grid", d: `M${left},${yOf(y)}H${width - right}` }),
      svg("text", { x: left - 8, y: yOf(y) + 4, "text-anchor": "end" }, y ? yAxis.text(y) : "0"),
    ]),
    xScale.ticks.map((x) => [
      svg("path", { class: "grid", d: `M${xOf(x)},${top}V${height - bottom}` }),
      svg("text", { x: xOf(x), y: height - bottom + 18, "text-anchor": "middle" }, x ? xAxis.text(x) : "0"),
    ]),
    svg("text", { x: (left + width - right) / 2, y: height - 6, "text-anchor": "middle" }, xAxis.title),
  ];
  const lines = series.map(({ label, look, points, error }) => {
    const { group, shape, line } = seriesLook(look);
    const stride = Math.ceil(points.length / mostMarkersPerSeries);
    return svg("g", group,
      error > 0 && svg("polygon", { class: "band", points: `${trace(points, error)} ${trace([...points].reverse(), -error)}` }),
      svg("polyline", { ...line, points: trace(points) }),
      points.filter((_, index) => index % stride === 0).map(([x, y]) =>
        marker(shape, xOf(x), yOf(y), svg("title", {}, `${label}: ${yAxis.text(y)} at ${xAxis.text(x)}`))));
  });
  return html("figure", { class: "plot" },
    html("figcaption", {}, title),
    svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title }, axes, lines),
    legend(series));
}
