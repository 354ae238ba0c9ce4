// The Fitter and Goodness-of-Fit: the data beside the models, seen in six ways.

const hasBand = (one) => Boolean(one.failed.low);
const chosenPaper = (section) => section.paper ?? paperFor(section.series[0]?.family ?? "");

/** Several bands hide each other, so only one is drawn unless the reader asks for more. */
const BAND_CHOICES = [
  { name: "first model shown", count: 1 },
  { name: "every model shown", count: Infinity },
  { name: "none", count: 0 },
];
let bandChoice = 0;

function modelLayers(section, curveOf) {
  const shown = shownSeries(section);
  const bands = shown
    .filter(hasBand)
    .slice(0, BAND_CHOICES[bandChoice].count)
    .flatMap((one) =>
      bandLayers(`${page.band}, ${one.name}`, one.style, { x: section.grid, ...curveOf(one) }),
    );
  return [...shown.map((one) => curveLayer(section, one, curveOf(one))), ...bands];
}

/** The data's shares with a margin, and at least 5% to 20%, so that B10 can be read off. */
function paperShares(shares) {
  const [low, high] = extent(shares, (share) => share > 0 && share < 1, [0.001, 0.5]);
  return [Math.min(0.04, low / 1.8), Math.max(0.25, Math.min(1 - (1 - high) / 2, 2 * high))];
}

function probabilityPlot(section) {
  const paper = PAPERS[chosenPaper(section)];
  const { points, paperRange, linearRange, estimate } = section;
  const data = { kind: "points", name: `Data (${estimate})`, style: DATA_STYLE, ...points };
  const hidden = points.x.filter((x, i) => points.y[i] >= 1 || (paper.logTime && x <= 0)).length;
  return {
    title: `${paper.name} probability plot`,
    note: hidden > 0 ? `Points at time 0 or at 100% have no place on this paper: ${hidden}.` : "",
    x: paper.logTime
      ? logAxis(page.labels.time, paperRange, formatTime)
      : timeAxis([linearRange[0], Math.max(linearRange[1], paperRange[1] / 1.2)]),
    y: paperAxis(`Percent failed${givenAge(section)}`, paper, paperShares(points.y)),
    layers: [data, ...modelLayers(section, (one) => one.failed)],
  };
}

function survivalPlot(section) {
  const { steps, censored, linearRange, estimate } = section;
  const data = { style: DATA_STYLE };
  const layers = [
    { ...data, kind: "steps", name: estimate, ...complement(steps) },
    { ...data, kind: "marks", name: "Censored", ...complement(censored) },
    ...modelLayers(section, (one) => complement(one.failed)),
  ].filter((layer) => layer.x.length > 0);
  const notes = [
    estimate === "Turnbull" && "The estimate slopes across intervals, within which it is unknown.",
    censored.isThinned && "The censoring marks are thinned.",
  ];
  return {
    title: "Survival",
    note: notes.filter(Boolean).join(" "),
    x: timeAxis(linearRange),
    y: percentAxis(`Percent surviving${givenAge(section)}`, survivalRange(layers, linearRange)),
    layers,
  };
}

/** Bars whose area is the rise, over each bin, of a function of the share failed. */
function binLayer({ bins, isComplete, estimate }, cumulative) {
  const layer = { left: [], right: [], x: [], y: [] };
  bins.x.slice(1).forEach((right, i) => {
    const left = bins.x[i];
    const height = (cumulative(bins.y[i + 1]) - cumulative(bins.y[i])) / (right - left);
    if (!Number.isFinite(height)) return;
    const bar = { left, right, x: tidy((left + right) / 2), y: height };
    Object.keys(bar).forEach((key) => layer[key].push(bar[key]));
  });
  const describe = (i) =>
    `${formatNumber(layer.y[i], 4)} over ${formatTime(layer.left[i])} to ${formatTime(layer.right[i])}`;
  const name = isComplete ? "Data" : `Data (${estimate})`;
  return { kind: "bars", name, style: GUIDE_STYLE, describe, ...layer };
}

/** The time axis without a long, thin tail. */
function bulkRange({ bins, linearRange: [from, to] }) {
  const end = bins.x[bins.x.length - 1];
  return end < from + 0.8 * (to - from) ? [from, end] : [from, to];
}

function histogramPlot(section) {
  const range = bulkRange(section);
  const layers = [binLayer(section, identity), ...modelLayers(section, (one) => one.density)];
  const beyond = 1 - section.bins.y[section.bins.y.length - 1];
  const notes = [
    !section.isComplete && "The bars allow for incomplete data; they are not counts.",
    beyond > 1e-9 && `An estimated ${formatPercent(beyond)} of lives end beyond the last bar.`,
  ];
  return {
    title: `Histogram and densities${givenAge(section)}`,
    note: notes.filter(Boolean).join(" "),
    x: timeAxis(range),
    y: linearAxis(page.labels.density, rateRange(layers, range)),
    layers,
  };
}

function hazardPlot(section) {
  const range = bulkRange(section);
  const layers = [
    binLayer(section, cumulativeHazard),
    ...modelLayers(section, (one) => one.hazard),
  ];
  return {
    title: "Hazard",
    note: "The bars are the data's mean hazard in each bin: rough where few units are left.",
    x: timeAxis(range),
    y: linearAxis(page.labels.hazard, rateRange(layers, range)),
    layers: layers.filter((layer) => layer.x.length > 0),
  };
}

function againstData(section, x, key) {
  return shownSeries(section).map((one) => {
    return { kind: "points", name: one.name, style: one.style, x, y: one[key] };
  });
}

function diagonal(range) {
  return { kind: "guide", name: "Perfect fit", style: GUIDE_STYLE, x: range, y: range };
}

function quantilePlot(section) {
  const layers = againstData(section, section.points.x, "quantiles");
  const data = extent(section.points.x);
  const all = extent([...data, ...layers.flatMap((layer) => layer.y)]);
  const isWide = all[0] > 0 && data[1] / data[0] > 300;
  const span = data[1] - data[0] || Math.abs(data[1]);
  const near = [Math.max(all[0], data[0] - span), Math.min(all[1], data[1] + 2 * span)];
  const range = isWide ? paddedLog(all) : padded(near);
  const axis = isWide ? logAxis : linearAxis;
  const isCut = !isWide && (all[0] < range[0] || all[1] > range[1]);
  return {
    title: `Q-Q plot${givenAge(section)}`,
    note: isCut ? "Some of the models' quantiles lie too far from the data to be shown." : "",
    x: axis(`Observed ${page.labels.time}`, isWide ? paddedLog(data) : padded(data), formatTime),
    y: axis("Model's quantile", range, formatTime),
    layers: [...layers, diagonal(range)],
  };
}

function sharePlot(section) {
  const layers = againstData(section, section.points.y, "atPoints");
  const top = fromZero([...section.points.y, ...layers.flatMap((layer) => layer.y)])[1];
  const range = [0, top > 0.9 ? 1 : top];
  return {
    title: `P-P plot${givenAge(section)}`,
    x: percentAxis("Percent failed in the data", range),
    y: percentAxis("Percent failed in the model", range),
    layers: [...layers, diagonal(range)],
  };
}

const view = {
  plots(section) {
    if (!section.points) return [];
    const [hasPoints, hasModels] = [section.points.x.length > 0, section.series.length > 0];
    return [
      (hasPoints || hasModels) && probabilityPlot,
      survivalPlot,
      hasPoints && histogramPlot,
      hasPoints && hasModels && quantilePlot,
      hasPoints && hasModels && sharePlot,
      hasModels && hazardPlot,
    ]
      .filter(Boolean)
      .map((plot) => plot(section));
  },

  choices(section, redraw) {
    const names = (choices) => choices.map((choice) => choice.name);
    const papers = dropdown("Paper", names(PAPERS), chosenPaper(section), (index) => {
      section.paper = index;
      redraw();
    });
    const bands = dropdown("Band", names(BAND_CHOICES), bandChoice, (index) => {
      bandChoice = index;
      redraw();
    });
    return section.series.some(hasBand) ? [papers, bands] : [papers];
  },
};
