export const backgroundOf = (page, selector) =>
  page.$eval(selector, (element) => getComputedStyle(element).backgroundColor);

/** Takes a computed colour, which must be opaque. */
export function isDark(colour) {
  const [, red, green, blue] = colour.match(/^rgb\((\d+), (\d+), (\d+)\)$/).map(Number);
  return (red + green + blue) / 3 < 128;
}
