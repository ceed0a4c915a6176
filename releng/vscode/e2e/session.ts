// A user's session in real VS Code. Usage: session.js CODE_SERVER VSIX EXAMPLES SCREENSHOTS
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { Locator, Page } from "playwright-core";
import { PATIENCE_MS, withWorkbench } from "./workbench";

const [codeServer = "", vsix = "", examples = "", screenshots = ""] = process.argv
  .slice(2)
  .map((it) => path.resolve(it));
const scratch = mkdtempSync(path.join(tmpdir(), "detsyn-e2e-"));
const folder = path.join(scratch, "my cards");

/** The examples, with a wrong unit and a missing fact in the bridge. */
function prepareCards(): void {
  cpSync(path.join(examples, "fronthaul"), folder, { recursive: true });
  const bridge = readFileSync(path.join(examples, "bridge.card"), "utf8")
    .replace("30 kHz", "30 us")
    .replace(/transportBlock = .*/, "");
  writeFileSync(path.join(folder, "bridge.card"), bridge);
}

/** What VS Code offers depends on what the server has said by then, so an action is repeated until it shows. */
async function until(shown: Locator, action: () => Promise<void>): Promise<void> {
  const end = Date.now() + PATIENCE_MS;
  for (;;) {
    await action();
    try {
      await shown.first().waitFor({ timeout: 5000 });
      return;
    } catch (error) {
      if (Date.now() > end) {
        throw error;
      }
      await shown.page().keyboard.press("Escape");
    }
  }
}

async function command(page: Page, title: string): Promise<void> {
  const row = page.locator(".quick-input-list .monaco-list-row", { has: page.getByText(title, { exact: true }) });
  await until(row, async () => {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${title}`);
  });
  await row.first().click();
}

async function open(page: Page, file: string): Promise<void> {
  await page.getByRole("treeitem", { name: file }).first().dblclick();
  await page.locator(`.monaco-editor.focused[data-uri$="${file}"] .view-line`).first().waitFor();
}

/** Puts the cursor after some text of a Card that is still as saved, up to that line. */
async function goTo(page: Page, file: string, text: string): Promise<void> {
  const saved = readFileSync(path.join(folder, file), "utf8");
  const lines = saved.slice(0, saved.indexOf(text) + text.length).split("\n");
  await page.keyboard.press("Control+G");
  await page.locator(".quick-input-box input").fill(`:${lines.length}:${(lines.at(-1) ?? "").length + 1}`);
  await page.locator(".quick-input-list", { hasText: `line ${lines.length}` }).waitFor();
  await page.keyboard.press("Enter");
}

const problem = (page: Page, text: string) => page.locator(".markers-panel .marker-message-line", { hasText: text });
const lens = (page: Page, text: RegExp) => page.locator(".codelens-decoration", { hasText: text }).first();
const notice = (page: Page, text: string) => page.locator(".notification-toast", { hasText: text });

async function showsDimensionError(page: Page): Promise<void> {
  await open(page, "bridge.card");
  await page.locator(".squiggly-error").first().waitFor();
  await page.keyboard.press("Control+Shift+M");
  await problem(page, "needs a frequency, but 30 us is a time").waitFor();
}

async function completesFact(page: Page): Promise<void> {
  await open(page, "bridge.card");
  await goTo(page, "bridge.card", "ConfiguredGrant at ue {\n    ");
  await page.keyboard.type("transp");
  await until(page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "size, required" }), async () => {
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+Space");
  });
}

async function appliesQuickFix(page: Page): Promise<void> {
  await page.keyboard.press("Enter");
  await page.keyboard.insertText("277 B");
  await page.keyboard.press("Escape");
  await goTo(page, "bridge.card", "30 us");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Backspace");
  await page.keyboard.insertText("khz");
  await problem(page, "'khz' is not a unit").waitFor();
  await until(page.locator(".action-widget .monaco-list-row.focused", { hasText: "Change to 'kHz'" }), () =>
    page.keyboard.press("Control+."),
  );
  await page.keyboard.press("Enter");
  await lens(page, /serves.\d.of.7.regimes.*unverified/).waitFor();
  await problem(page, "no mechanism of FactoryCell serves D").waitFor();
}

async function synthesizes(page: Page): Promise<void> {
  await command(page, "Detsyn: Synthesize");
  await notice(page, "Wrote the contract").waitFor();
  assert.match(readFileSync(path.join(folder, "out/Bridge/contract.json"), "utf8"), /Preallocated/);
}

async function generatesAdapters(page: Page): Promise<void> {
  await command(page, "Detsyn: Generate Adapters");
  await page.getByPlaceholder("com.example.ran").fill("com.example.cell");
  await page.keyboard.press("Enter");
  await notice(page, "Wrote the adapters").waitFor();
  assert.match(readFileSync(path.join(folder, "out/Bridge/adapters/pom.xml"), "utf8"), /com\.example\.cell/);
}

async function opensReport(page: Page): Promise<void> {
  await command(page, "Notifications: Clear All Notifications");
  await command(page, "Detsyn: Open Report");
  const report = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  await report.getByText("Preallocated").first().waitFor();
  // A script draws the charts, so this shows that the view lets it run.
  await report.locator("figure").first().scrollIntoViewIfNeeded();
  await report.locator("[_echarts_instance_] svg").first().waitFor();
}

async function cancelsSynthesis(page: Page): Promise<void> {
  await open(page, "request.card");
  await command(page, "Detsyn: Synthesize");
  await notice(page, "Synthesizing Fronthaul").getByRole("button", { name: "Cancel" }).click();
  await page.locator(".panel .view-line", { hasText: "Cancelled." }).waitFor();
  assert.ok(!existsSync(path.join(folder, "out/Fronthaul/contract.json")));
}

async function showsLiveBounds(page: Page): Promise<void> {
  await command(page, "View: Close All Editor Groups");
  await page.keyboard.press("Control+J");
  await open(page, "pon.card");
  await page.keyboard.press("Control+End");
  await lens(page, /Pon25:.[\d.]+.us.of.100.us,.unverified/).waitFor();
  await goTo(page, "pon.card", "{ del");
  await until(page.locator(".monaco-hover", { hasText: "Rests on" }), () => command(page, "Show or Focus Hover"));
}

async function main(): Promise<void> {
  prepareCards();
  rmSync(screenshots, { recursive: true, force: true });
  mkdirSync(screenshots, { recursive: true });
  const steps = [
    showsDimensionError,
    completesFact,
    appliesQuickFix,
    synthesizes,
    generatesAdapters,
    opensReport,
    cancelsSynthesis,
    showsLiveBounds,
  ];
  await withWorkbench({ codeServer, vsix, folder, home: path.join(scratch, "home") }, async (page) => {
    for (const step of steps) {
      try {
        await step(page);
      } finally {
        await page.screenshot({ path: path.join(screenshots, `${step.name}.png`), animations: "disabled" });
      }
      console.log(`ok ${step.name}`);
    }
  });
}

void main().finally(() => {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
