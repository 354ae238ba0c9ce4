// Turns a plot, {title, x, y, layers}, into an ECharts option for a given size.

const FONT = "Roboto, 'Segoe UI', Helvetica, Arial, sans-serif";
const INK = "#222222";
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size = 12) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

function shortened(text, pixels, size) {
  let kept = text.slice(0, 300);
  while (kept.length > 1 && textWidth(kept, size) > pixels) kept = kept.slice(0, -2) + "…";
  return kept;
}

/** Grid lines and their labels, as mark lines, since those can stand anywhere. */
function gridSeries(plot, xTicks, yTicks) {
  const lines = (ticks, key, axis) =>
    ticks.map((tick) => ({
      [key]: Math.max(0, Math.min(1, axis.place(tick.value))),
      label: { show: Boolean(tick.text), formatter: () => tick.text },
      lineStyle: { color: tick.text ? "#dcdcdc" : "#f0f0f0" },
    }));
  return {
    type: "line",
    data: [],
    markLine: {
      z: 0,
      silent: true,
      symbol: "none",
      precision: 6,
      label: { position: "start", distance: 6, color: INK, fontFamily: FONT },
      lineStyle: { type: "solid", width: 1 },
      data: [...lines(xTicks, "xAxis", plot.x), ...lines(yTicks, "yAxis", plot.y)],
    },
  };
}

function bareAxis(label, nameGap, length) {
  const hidden = { show: false };
  return {
    type: "value",
    min: 0,
    max: 1,
    name: shortened(label, length, 13),
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: hidden,
    axisTick: hidden,
    axisLabel: hidden,
    splitLine: hidden,
  };
}

function describeValue(layer, x, format) {
  const [first, last] = [layer.x.indexOf(x), layer.x.lastIndexOf(x)];
  if (layer.describe) return layer.describe(first);
  const value = format(layer.y[first]);
  if (layer.y[last] !== layer.y[first] && last > first) {
    return `${value} to ${format(layer.y[last])}`;
  }
  const hasBounds =
    layer.low && !(Number.isNaN(layer.low[first]) && Number.isNaN(layer.high[first]));
  return hasBounds
    ? `${value} (${format(layer.low[first])} to ${format(layer.high[first])})`
    : value;
}

/** Shows values that were computed at this very x; nothing is interpolated. */
function tooltipAt(plot, layers, x) {
  const rows = layers
    .filter((layer) => layer.x.includes(x))
    .map((layer) =>
      element(
        "tr",
        {},
        element("td", {}, swatch(layer.kind, layer.style), layer.name),
        element("td", { className: "number" }, describeValue(layer, x, plot.y.format)),
      ),
    );
  const heading = element("strong", {}, `${plot.x.label}: ${plot.x.format(x)}`);
  return element("div", { className: "tip" }, heading, element("table", {}, rows));
}

function chartOption(plot, width, height, margin = { top: 10, right: 0 }) {
  const bottom = 48;
  const plotHeight = height - margin.top - bottom;
  const yTicks = plot.y.ticks(plotHeight, () => 19);
  const labelWidth = Math.max(20, ...yTicks.map((tick) => textWidth(tick.text ?? "")));
  const [left, right] = [labelWidth + 36, margin.right + 22];
  const plotWidth = Math.max(40, width - left - right);
  const xTicks = plot.x.ticks(plotWidth, (text) => textWidth(text) + 10);
  const hovered = plot.layers.filter((layer) => layer.kind !== "band" && layer.kind !== "guide");
  return {
    animation: false,
    backgroundColor: "#ffffff",
    textStyle: { fontFamily: FONT },
    grid: { show: true, borderColor: "#777777", z: 1, left, right, bottom, top: margin.top },
    xAxis: bareAxis(plot.x.label, 28, plotWidth),
    yAxis: bareAxis(plot.y.label, labelWidth + 16, plotHeight + 20),
    tooltip: {
      trigger: "axis",
      confine: true,
      transitionDuration: 0,
      formatter: ([{ seriesIndex, dataIndex }]) =>
        tooltipAt(plot, hovered, hovered[seriesIndex].x[dataIndex]),
    },
    series: [
      ...hovered.map((layer) => hoverSeries(layer, plot, plotWidth)),
      gridSeries(plot, xTicks, yTicks),
      ...plot.layers.flatMap((layer) => layerSeries(layer, plot, plotWidth)),
    ],
  };
}
