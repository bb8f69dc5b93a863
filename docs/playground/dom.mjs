export const byId = (id) => document.getElementById(id);

/** Text only ever enters the page as text nodes. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Runs an update, and shows its error, or none, in the given place. */
export function showingErrors(id, update) {
  try {
    update();
    byId(id).textContent = '';
  } catch (error) {
    byId(id).textContent = error.message;
  }
}
