// What the pages that draw models share: a model's function as a curve with its band.

const shownSeries = (section) => section.series.filter((one) => one.shown);

/** Turns a share failed into a share surviving, and the other way round. */
function complement(curve) {
  const flip = (shares) => shares?.map((share) => 1 - share);
  return { ...curve, y: flip(curve.y), low: flip(curve.high), high: flip(curve.low) };
}

function curveLayer(section, { name, style }, curve) {
  return { kind: "line", name, style, x: section.grid, ...curve };
}

/** A one-sided band lies between its bound and the curve. */
function bandLayers(name, style, { x, y, low, high }) {
  if (!low) return [];
  const [hasLow, hasHigh] = [low, high].map((bounds) => !bounds.every(Number.isNaN));
  if (!hasLow && !hasHigh) return [];
  return [{ kind: "band", name, style, x, y, low: hasLow ? low : y, high: hasHigh ? high : y }];
}

function givenAge(section) {
  return Number.isNaN(section.age) ? "" : `, given survival to ${formatNumber(section.age, 9)}`;
}

function timeAxis(range) {
  return linearAxis(page.labels.time, range, formatTime);
}

function formatTime(time) {
  return formatNumber(time, 12);
}

/** A layer's values within a stretch of time. */
function valuesBetween(layer, key, [from, to]) {
  return (layer[key] ?? []).filter((_, i) => layer.x[i] >= from && layer.x[i] <= to);
}

/**
 * The height for densities or hazards. These may rise without limit at either end of the support,
 * and their bands more so, so neither may squeeze the rest of the plot flat.
 */
function rateRange(layers, [from, to]) {
  const top = (key, chosen, margin) => {
    const inside = [from + margin * (to - from), to - margin * (to - from)];
    const values = chosen.flatMap((layer) => valuesBetween(layer, key, inside));
    return extent(values, (value) => value > 0, [0, 0])[1];
  };
  const ofKind = (...kinds) => layers.filter((layer) => kinds.includes(layer.kind));
  const lines = ofKind("line");
  const curves = Math.min(top("y", lines, 0), 2 * top("y", lines, 0.04) || Infinity);
  const bars = top("y", ofKind("bars"), 0);
  const height = bars > 0 ? Math.max(bars, Math.min(curves, 3 * bars)) : curves;
  return fromZero([height, Math.min(1.4 * height, top("high", layers, 0))]);
}

/** Down to 0% only if something on the plot comes near it. */
function survivalRange(layers, range) {
  const lowest = (key) =>
    extent([1, ...layers.flatMap((one) => valuesBetween(one, key, range))])[0];
  const drop = Math.max(1 - lowest("y"), Math.min(1 - lowest("low"), 2 * (1 - lowest("y"))));
  return drop > 0.6 || drop < 1e-9 ? [0, 1.02] : [1 - 1.08 * drop, 1 + 0.03 * drop];
}
