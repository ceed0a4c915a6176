// @ts-check
// Opens each report in Chromium. Arguments: the text that the first one must show as it is, and then the reports.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [foreignText = "", ...reports] = process.argv.slice(2);

/** Runs in the page. */
function inspect() {
  const charts = [...document.querySelectorAll(".chart")];
  const links = [...document.links].map((link) => new URL(link.href));
  /** @param {Element} chart */
  const isDrawn = (chart) =>
    chart.querySelector("svg path") && chart.querySelector("svg text") && !chart.innerHTML.includes("NaN");
  return {
    charts: charts.length,
    undrawn: charts.filter((chart) => !isDrawn(chart)).map((chart) => chart.ariaLabel),
    danglingAnchors: links.filter(({ hash }) => hash && !document.getElementById(decodeURIComponent(hash.slice(1)))),
    files: links.filter(({ hash }) => !hash).map(String),
    programs: document.querySelectorAll("script:not([type='application/json']), img, iframe, [onerror]").length,
    overflow: document.documentElement.scrollWidth - innerWidth,
    text: document.body.innerText,
  };
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} report
 */
async function open(browser, report) {
  const address = pathToFileURL(report).href;
  const page = await browser.newPage({ offline: true });
  /** @type {string[]} */
  const faults = [];
  page.on("console", (message) => faults.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => faults.push(`error: ${error.message}`));
  page.on("request", (request) => request.url() === address || faults.push(`request: ${request.url()}`));
  page.on("dialog", (dialog) => dialog.dismiss().then(() => faults.push("a dialog opened")));
  await page.goto(address);
  const found = await page.evaluate(inspect);
  await page.locator(".chart svg path[transform^='matrix']").first().hover({ force: true });
  await page.pdf();
  await page.close();

  assert.deepEqual(faults, []);
  assert.ok(found.charts > 0, "no chart");
  assert.deepEqual(found.undrawn, []);
  assert.deepEqual(found.danglingAnchors, []);
  assert.deepEqual(
    found.files.filter((file) => !existsSync(fileURLToPath(file))),
    [],
  );
  assert.equal(found.programs, 1, "only the report's own script may run");
  assert.ok(found.overflow <= 0, "the page is wider than the window");
  return found;
}

const browser = await chromium.launch({
  executablePath: "/usr/bin/chromium",
  // Chromium refuses to start its sandbox as root.
  chromiumSandbox: process.getuid?.() !== 0,
});
try {
  for (const [index, report] of reports.entries()) {
    console.log(report);
    const { text } = await open(browser, report);
    assert.ok(index > 0 || text.includes(foreignText), "the Card's text is not shown as it is");
  }
} finally {
  await browser.close();
}
