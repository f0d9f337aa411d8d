// Builds elements. Strings only ever become text nodes or attribute values, never markup.

/** `h('td.number', {title}, ...children)`. The attributes may be left out. */
export function h(selector, ...rest) {
  return build((tag) => document.createElement(tag), selector, rest);
}

/** As `h`, for SVG. */
export function svg(selector, ...rest) {
  return build((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag), selector, rest);
}

export const byId = (id) => document.getElementById(id);

/** Replaces the children. Lists are flattened, and null, undefined and false are dropped. */
export function fill(parent, ...children) {
  parent.replaceChildren(...present(children));
  return parent;
}

export function present(children) {
  return children.flat(Infinity).filter((child) => child != null && child !== false);
}

function build(create, selector, rest) {
  const [tag, ...classes] = selector.split('.');
  const element = create(tag);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name.startsWith('--')) element.style.setProperty(name, value);
    else if (name === 'class') classes.push(...present([value]));
    else element.setAttribute(name, value === true ? '' : value);
  }
  if (classes.length) element.classList.add(...classes);
  return fill(element, rest);
}
