export const backgroundOf = (page, selector) =>
  page.$eval(selector, (element) => getComputedStyle(element).backgroundColor);

/** Takes a computed colour, which must be opaque. */
export function isDark(colour) {
  const [, red, green, blue] = colour.match(/^rgb\((\d+), (\d+), (\d+)\)$/).map(Number);
  return (red + green + blue) / 3 < 128;
}

function luminanceOf(colour) {
  const channels = colour.match(/\d+/g).map((part) => part / 255);
  const [red, green, blue] = channels.map((x) => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** As WCAG defines it, for two opaque computed colours. */
export function contrastOf(...colours) {
  const [darker, lighter] = colours.map(luminanceOf).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}
