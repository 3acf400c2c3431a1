// Builds elements. A string always becomes a text node, so nothing from a run is ever parsed as markup.

function nodesOf(children) {
  return children.flat(Infinity).filter((child) => child || child === 0);
}

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value || value === 0) element.setAttribute(name, value === true ? "" : value);
  }
  for (const child of nodesOf(children)) element.append(child);
  return element;
}

/** Attributes and children that are false, null or empty are left out. A function is a listener, as in `onclick`. */
function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function replaceContent(element, ...children) {
  element.replaceChildren(...nodesOf(children));
}
