// Parts that several views use.

const rowsPerPage = 100;

const link = (href, ...children) => html("a", { href }, children);
const note = (...children) => html("p", { class: "note" }, children);
const aside = (...children) => html("span", { class: "aside" }, children);
const code = (text) => html("code", {}, text);
const cell = (...children) => html("td", {}, children);
const rowHeading = (...children) => html("th", { scope: "row" }, children);
const row = (...cells) => html("tr", {}, cells);
const list = (items) => html("ul", {}, items.map((item) => html("li", {}, item)));
const section = (heading, ...children) => html("section", {}, html("h2", {}, heading), children);
const folded = (summary, ...children) => html("details", {}, html("summary", {}, summary), children);

/** `trail` holds the links that lead here. */
function pageHeading(title, ...trail) {
  return [
    trail.length > 0 && html("nav", { class: "trail", "aria-label": "Path" }, list(trail)),
    html("h1", { tabindex: "-1" }, title),
  ];
}

function notFound(what) {
  return [pageHeading("Not in this report"), html("p", {}, `This run has no such ${what}. `, link("#", "Go to the overview"))];
}

function table(headings, rows, kind) {
  const head = html("thead", {}, row(headings.map((heading) => html("th", { scope: "col" }, heading))));
  const body = html("tbody", {}, rows);
  // On a narrow screen a row becomes a block, in which each cell names its column.
  const names = [...head.querySelectorAll("th")].map((each) => (each.querySelector("strong") ?? each).textContent);
  for (const each of body.querySelectorAll(":scope > tr > td")) each.dataset.column = names[each.cellIndex] ?? "";
  return html("div", { class: "scrolls" }, html("table", { class: kind }, head, body));
}

function labelled(pairs) {
  return html("dl", {}, pairs.filter(([, value]) => value).map(([label, value]) =>
    [html("dt", {}, label), html("dd", {}, value)]));
}

function clientLabel(name) {
  const configuration = clients.get(name)?.configuration;
  return [html("strong", {}, name), aside(libraryOf(name)), configuration && aside(`⚙ with ${configuration}`)];
}

/** A row for each sender and a column for each receiver. `contentOf` gets the results of one pair. */
function pairMatrix(members, contentOf) {
  const paired = members.filter((result) => result.sender);
  if (!paired.length) return null;
  const bySender = groupedBy(paired, (result) => result.sender);
  const receiving = new Set(paired.map((result) => result.receiver));
  const receivers = clientNames.filter((name) => receiving.has(name));
  const rows = clientNames.filter((name) => bySender.has(name)).map((sender) => {
    const byReceiver = groupedBy(bySender.get(sender), (result) => result.receiver);
    return row(rowHeading(clientLabel(sender)), receivers.map((receiver) =>
      cell(byReceiver.has(receiver) ? contentOf(byReceiver.get(receiver)) : aside("not run"))));
  });
  const matrix = table([aside("Sender ↓  Receiver →"), ...receivers.map(clientLabel)], rows, "matrix");
  matrix.style.setProperty("--receivers", receivers.length);
  return matrix;
}

function tallyMatrix(members, query) {
  return pairMatrix(members, (ofPair) => {
    const { sender, receiver } = ofPair[0];
    return link(linkTo("results", { ...query, sender, receiver }),
      html("span", { class: "unseen" }, `${sender} to ${receiver}: `), tallyBar(ofPair), tallyBadges(ofPair));
  });
}

/** Shows one page of `items` through `render`, and keeps the page's number in the URL. */
function paged(items, render) {
  const pages = Math.ceil(items.length / rowsPerPage);
  if (pages <= 1) return render(items);
  const content = html("div");
  const position = html("span", { role: "status" });
  let current;
  const show = (page) => {
    current = Math.min(Math.max(page, 1), pages);
    replaceContent(content, render(items.slice((current - 1) * rowsPerPage, current * rowsPerPage)));
    position.textContent = `Page ${current} of ${pages}`;
  };
  const button = (label, pageOf) => html("button", {
    type: "button",
    onclick() {
      show(pageOf());
      amendRoute({ page: current > 1 && current });
      if (content.getBoundingClientRect().top < 0) content.scrollIntoView();
    },
  }, label);
  show(Number.parseInt(currentRoute().query.page, 10) || 1);
  return html("div", {}, html("nav", { class: "pager", "aria-label": "Pages" },
    button("First", () => 1), button("Previous", () => current - 1), position,
    button("Next", () => current + 1), button("Last", () => pages)), content);
}

function resultTable(members) {
  return table(["Outcome", "Suite", "Case", "Pair", "Reason"], members.map((result) => row(
    cell(badgesOf(result)),
    cell(result.suite),
    rowHeading(link(linkToResult(result), result.name), aside(result.title)),
    cell(pairText(result)),
    cell(html("span", { class: "clipped" }, result.reason), aside(result.remarks.repetitions)),
  )), "results");
}
