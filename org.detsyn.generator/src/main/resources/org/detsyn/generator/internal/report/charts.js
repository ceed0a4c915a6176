// @ts-check
// Draws each chart from the JSON inside its element. Units, ends and keys were chosen when the page was written.
"use strict";

/**
 * @typedef {{title: string, unit: string, rows?: string[], log?: boolean, min?: number, max?: number, step?: number}} Scale
 * @typedef {{name: string, mark: keyof typeof MARKS, tone: string, strokes: number[][][]}} Series
 * @typedef {{vertical: boolean, value: number, tone: string}} Guide
 * @typedef {{x: Scale, y: Scale, series: Series[], guides: Guide[]}} Chart
 */

const ROW_HEIGHT = 30;
const AXIS_HEIGHT = 64;
const CROSS = "path://M0,1L1,0L4,3L7,0L8,1L5,4L8,7L7,8L4,5L1,8L0,7L3,4Z";

/** @satisfies {Record<string, {width: number, symbol: string, size: number | number[]}>} */
const MARKS = {
  line: { width: 2, symbol: "none", size: 0 },
  thin: { width: 1.2, symbol: "none", size: 0 },
  stairs: { width: 2, symbol: "none", size: 0 },
  band: { width: 14, symbol: "none", size: 0 },
  dots: { width: 0, symbol: "circle", size: 7 },
  rings: { width: 0, symbol: "emptyCircle", size: 10 },
  halos: {
    width: 0,
    symbol: "path://M0,9a9,9 0 1,0 18,0a9,9 0 1,0 -18,0M2,9a7,7 0 1,1 14,0a7,7 0 1,1 -14,0",
    size: 17,
  },
  triangles: { width: 0, symbol: "triangle", size: 10 },
  crosses: { width: 0, symbol: CROSS, size: 8 },
  ticks: { width: 0, symbol: "rect", size: [2.5, 22] },
  diamonds: { width: 0, symbol: "diamond", size: 11 },
};

/** @param {string} name of a colour in the style sheet */
function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/**
 * @param {Scale} scale
 * @param {boolean} upright
 */
function axis(scale, upright) {
  const label = { color: colour("muted"), fontSize: 11, fontFamily: getComputedStyle(document.body).fontFamily };
  const rule = { lineStyle: { color: colour("rule") } };
  const common = {
    axisLabel: label,
    axisLine: { show: true, onZero: false, ...rule },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: colour("grid") } },
  };
  if (scale.rows) {
    return { ...common, type: "category", data: scale.rows, inverse: true, splitLine: { show: false } };
  }
  const notes = [scale.unit, scale.log ? "logarithmic" : ""].filter(Boolean).join(", ");
  return {
    ...common,
    type: scale.log ? "log" : "value",
    name: notes ? `${scale.title} (${notes})` : scale.title,
    nameTextStyle: { ...label, align: upright ? "left" : "center" },
    nameLocation: upright ? "end" : "middle",
    nameGap: upright ? 12 : 24,

    min: scale.min,
    max: scale.max,
    interval: scale.step,
  };
}

/** @param {Series} series */
function drawn({ name, mark, tone, strokes }) {
  const { width, symbol, size } = MARKS[mark];
  return {
    type: "line",
    name,
    data: strokes.flatMap((stroke, index) => (index ? [[Number.NaN, Number.NaN], ...stroke] : stroke)),
    color: colour(tone),
    lineStyle: { width, opacity: mark === "band" ? 0.55 : 1 },
    step: mark === "stairs" && "end",
    symbol,
    symbolSize: size,
    showAllSymbol: true,
    emphasis: { disabled: true },
    // Solid marks go over lines, and dots over all else.
    z: mark === "dots" ? 5 : width || mark === "rings" ? 2 : 4,
  };
}

/** @param {Guide[]} guides */
function ruled(guides) {
  const data = guides.map(({ vertical, value, tone }) => ({
    [vertical ? "xAxis" : "yAxis"]: value,
    lineStyle: { color: colour(tone), type: "dashed", width: 1.2 },
  }));
  return { type: "line", markLine: { data, silent: true, symbol: "none", precision: 9, label: { show: false } } };
}

/** @param {HTMLElement} element */
function draw(element) {
  /** @type {Chart} */
  const { x, y, series, guides } = JSON.parse(element.textContent ?? "");
  if (y.rows) {
    element.style.height = `${y.rows.length * ROW_HEIGHT + AXIS_HEIGHT}px`;
  }
  const chart = echarts.init(element, undefined, { renderer: "svg" });
  /** @param {{seriesName: string, value: number[]}} point */
  const formatter = ({ seriesName, value: [across, up = 0] }) =>
    `${seriesName}\n${across} ${x.unit}, ${y.rows?.[up] ?? up} ${y.unit}`.trim();
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: getComputedStyle(element).fontFamily },
    grid: { left: 10, right: 18, top: y.rows ? 10 : 30, bottom: 24, containLabel: true },
    // Drawn as text, so that no name is ever read as HTML.
    tooltip: { renderMode: "richText", confine: true, formatter },
    xAxis: axis(x, false),
    yAxis: axis(y, true),
    series: [...series.map(drawn), ruled(guides)],
  });
  // Paper is narrower than a screen, and printing runs no script; with a view box the style sheet can scale the chart.
  const fit = () =>
    element.querySelector("svg")?.setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  fit();
  addEventListener("resize", () => {
    chart.resize();
    fit();
  });
}

for (const element of document.querySelectorAll("div.chart")) {
  draw(/** @type {HTMLElement} */ (element));
}
