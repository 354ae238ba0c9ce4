// Probability papers: the scales on which a family's distribution function is a straight line.

/** Abramowitz and Stegun 26.2.23. Its error, under 0.0005, is far less than a pixel. */
function normalQuantile(p) {
  if (p <= 0 || p >= 1) return p <= 0 ? -Infinity : Infinity;
  const t = Math.sqrt(-2 * Math.log(Math.min(p, 1 - p)));
  const z =
    t -
    (2.515517 + t * (0.802853 + t * 0.010328)) /
      (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return p < 0.5 ? -z : z;
}

const cumulativeHazard = (p) => -Math.log1p(-p);
const smallestExtreme = (p) => Math.log(cumulativeHazard(p));
const largestExtreme = (p) => -Math.log(-Math.log(p));
const logit = (p) => Math.log(p / (1 - p));

const PAPERS = [
  { family: "weibull", name: "Weibull", logTime: true, scale: smallestExtreme },
  { family: "lognormal", name: "Lognormal", logTime: true, scale: normalQuantile },
  { family: "loglogistic", name: "Loglogistic", logTime: true, scale: logit },
  { family: "inverse-weibull", name: "Inverse Weibull", logTime: true, scale: largestExtreme },
  { family: "normal", name: "Normal", scale: normalQuantile },
  { family: "logistic", name: "Logistic", scale: logit },
  { family: "smallest-extreme-value", name: "Smallest extreme value", scale: smallestExtreme },
  { family: "largest-extreme-value", name: "Largest extreme value", scale: largestExtreme },
  { family: "exponential", name: "Exponential", scale: cumulativeHazard },
];

/** A family with no paper of its own gets Weibull's; so does the exponential, straight there too. */
function paperFor(family) {
  const parent = family.replace(/-[23]p$/, "").replace(/^exponential$/, "weibull");
  return Math.max(
    0,
    PAPERS.findIndex((paper) => paper.family === parent),
  );
}

/** Percentages in the order in which they deserve a label. */
function paperTicks() {
  const tail = (factor) => Array.from({ length: 12 }, (_, i) => Number(`${factor}e-${i + 1}`));
  const upper = tail(1).map((share) => tidy(1 - share));
  const middle = [0.05, 0.2, 0.02, 0.3, 0.7, 0.8, 0.4, 0.6, 0.95];
  return [...tail(1), 0.5, ...upper, ...middle, ...tail(5), ...tail(2)].map((value) => ({
    value,
    text: formatPercent(value),
  }));
}

function paperAxis(label, paper, [low, high]) {
  return makeAxis(label, paper.scale, low, high, formatPercent, (...space) =>
    ticksThatFit(paperTicks(), ...space),
  );
}
