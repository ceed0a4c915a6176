import { readFile } from "node:fs/promises";
import * as path from "node:path";
import * as vscode from "vscode";

/** A report is self-contained, and the one in an opened folder may be anybody's. So it can fetch nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/** Shows the report of an output folder beside the editor. */
export async function showReport(folder: string): Promise<void> {
  const html = await readFile(path.join(folder, "report.html"), "utf8").catch(() => {
    throw new Error(`${folder} holds no report. Run Detsyn: Synthesize again.`);
  });
  const panel = vscode.window.createWebviewPanel(
    "detsyn.report",
    `Report: ${path.basename(folder)}`,
    vscode.ViewColumn.Beside,
    { enableScripts: vscode.workspace.isTrusted, enableFindWidget: true, localResourceRoots: [] },
  );
  panel.webview.html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">${html}`;
}
