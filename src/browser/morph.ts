const shown = new WeakMap<Element, string>();

function patchChildren(target: Node, wanted: Node): void {
  const [olds, news] = [[...target.childNodes], [...wanted.childNodes]];
  for (const [i, node] of news.entries()) {
    const old = olds[i];
    if (!old) target.appendChild(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (old instanceof Element && node instanceof Element) patch(old, node);
    else if (old.nodeValue !== node.nodeValue) old.nodeValue = node.nodeValue;
  }
  for (const old of olds.slice(news.length)) old.remove();
}

function patch(old: Element, node: Element): void {
  shown.delete(old);
  // What the reader has unfolded stays so.
  for (const name of old.getAttributeNames())
    if (name !== 'open' && !node.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of node.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  if (old instanceof HTMLInputElement) old.checked = node.hasAttribute('checked');
  patchChildren(old, node);
}

/** Gives an element new content by changing only what differs, which keeps the focus and spares most of the layout. */
export function morph(target: Element, markup: string): void {
  if (shown.get(target) === markup) return;
  patchChildren(target, Object.assign(document.createElement('template'), { innerHTML: markup }).content);
  for (let above = target.parentElement; above; above = above.parentElement) shown.delete(above);
  shown.set(target, markup);
}
