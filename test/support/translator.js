/**
 * Does to the page what a browser's translation does: each text node gives way to `font` elements.
 * `lostUpdates` names the texts that React has changed since, in nodes that are no longer shown.
 */
export function createTranslator() {
  const originals = new Map();

  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) {
      nodes.push(walker.currentNode);
    }
    for (const node of nodes) {
      if (
        node.data.trim() &&
        !node.parentElement.closest('font, style, script, [translate="no"]')
      ) {
        const font = document.createElement('font');
        font.appendChild(document.createElement('font')).textContent = node.data;
        originals.set(node, node.data);
        node.replaceWith(font);
      }
    }
  }

  const lostUpdates = () =>
    [...originals].filter(([node, text]) => node.data !== text).map(([, text]) => text);

  return { translate, lostUpdates };
}
