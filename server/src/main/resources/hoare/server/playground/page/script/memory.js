// What the browser keeps between visits. If it keeps nothing, the page still works.

/**
 * This tab's own value, or else that of the last tab to write one.
 * @param {string} key
 */
export function recall(key) {
  try {
    return sessionStorage.getItem(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  try {
    sessionStorage.setItem(key, value);
    localStorage.setItem(key, value);
  } catch {
    // Storage is full or forbidden.
  }
}
