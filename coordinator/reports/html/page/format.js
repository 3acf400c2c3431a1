// Numbers and lists in words, the same in every locale.

const wholeNumbers = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const roundedNumbers = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

function counted(count, noun) {
  return `${wholeNumbers.format(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** `units` are pairs of a size and a name, smallest first. */
function scaled(value, units) {
  const [size, name] = units.findLast(([size]) => Math.abs(value) >= size) ?? units[0];
  return `${roundedNumbers.format(value / size)}\u00a0${name}`;
}

const timeText = (microseconds) => scaled(microseconds, [[1, "µs"], [1e3, "ms"], [1e6, "s"]]);
const bytesText = (bytes) => scaled(bytes, [[1, "B"], [2 ** 10, "KiB"], [2 ** 20, "MiB"]]);
const rateText = (perSecond) => scaled(perSecond, [[1, "S/s"], [1e3, "kS/s"], [1e6, "MS/s"]]);
const bitRateText = (perSecond) => scaled(perSecond, [[1, "b/s"], [1e3, "kb/s"], [1e6, "Mb/s"], [1e9, "Gb/s"]]);

function distinct(items) {
  return [...new Set(items)];
}

/** A map from each key to its items, in the order of first appearance. */
function groupedBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
