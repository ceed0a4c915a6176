import * as path from "node:path";
import * as vscode from "vscode";
import { showReport } from "./report";
import { Outcome, run, Tool } from "./tool";

const NO_CONTRACT = 1;

export type Handler = "library" | "llm";

/** Synthesize, Open Report and Generate Adapters. */
export class Commands implements vscode.Disposable {
  private readonly running = new Set<AbortController>();
  /** The output folder of the last contract. */
  private latest: string | undefined;

  constructor(
    private readonly tool: (handler: Handler) => Promise<Tool>,
    private readonly log: vscode.OutputChannel,
  ) {}

  async synthesize(file: vscode.Uri | undefined, handler: Handler): Promise<void> {
    const card = await savedCard(file);
    const tool = await this.tool(handler);
    const request = await chooseRequest(card);
    if (request === undefined) {
      return;
    }
    const root = vscode.workspace.getWorkspaceFolder(card)?.uri.fsPath ?? path.dirname(card.fsPath);
    const folder = path.join(root, "out", request === "" ? path.parse(card.fsPath).name : request);
    const outcome = await this.withProgress(
      `Synthesizing ${path.basename(folder)}`,
      tool,
      ["synthesize", card.fsPath, "--out", folder, "--progress"]
        .concat(request === "" ? [] : ["--request", request])
        .concat(handler === "llm" ? ["--handler", handler] : []),
    );
    if (outcome.status === 0) {
      this.latest = folder;
      void vscode.window
        .showInformationMessage(`Wrote the contract to ${vscode.workspace.asRelativePath(folder)}.`, "Open Report")
        .then((chosen) => chosen && vscode.commands.executeCommand("detsyn.openReport"));
    } else if (outcome.status === NO_CONTRACT) {
      void vscode.window.showWarningMessage("No contract exists. The Detsyn output says why, and what would do.");
    }
  }

  async openReport(): Promise<void> {
    const report = await this.chooseOutput("report.html");
    if (report !== undefined) {
      await showReport(path.dirname(report));
    }
  }

  async generateAdapters(file: vscode.Uri | undefined): Promise<void> {
    const contract = file?.fsPath ?? (await this.chooseOutput("contract.json"));
    if (contract === undefined) {
      return;
    }
    const javaPackage = await vscode.window.showInputBox({
      prompt: "The Java package of the adapters, or nothing for the default.",
      placeHolder: "com.example.ran",
    });
    if (javaPackage === undefined) {
      return;
    }
    const args = ["generate", contract].concat(javaPackage === "" ? [] : [`--package=${javaPackage}`]);
    const outcome = await this.withProgress("Generating adapters", await this.tool("library"), args);
    if (outcome.status === 0) {
      const folder = vscode.workspace.asRelativePath(path.join(path.dirname(contract), "adapters"));
      void vscode.window.showInformationMessage(`Wrote the adapters to ${folder}.`);
    }
  }

  dispose(): void {
    for (const controller of this.running) {
      controller.abort();
    }
  }

  /** A file of the last contract or, before there is one, of any in the workspace. */
  private async chooseOutput(name: string): Promise<string | undefined> {
    if (this.latest !== undefined) {
      return path.join(this.latest, name);
    }
    const contracts = await vscode.workspace.findFiles("**/contract.json", "**/node_modules/**", 100);
    const choices = contracts.map((contract) => {
      const folder = path.dirname(contract.fsPath);
      return { label: vscode.workspace.asRelativePath(folder), file: path.join(folder, name) };
    });
    if (choices.length === 0) {
      throw new Error("There is no contract yet. Open a Card with a request, and run Detsyn: Synthesize.");
    }
    return (choices.length === 1 ? choices[0] : await vscode.window.showQuickPick(choices))?.file;
  }

  /** Throws the command's own message if its input was bad or something failed. */
  private async withProgress(title: string, tool: Tool, args: string[]): Promise<Outcome> {
    const controller = new AbortController();
    this.running.add(controller);
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    try {
      const outcome = await vscode.window.withProgress(options, (progress, cancellation) => {
        cancellation.onCancellationRequested(() => {
          controller.abort();
        });
        const onStep = (message: string) => {
          progress.report({ message });
        };
        return run(tool, args, onStep, controller.signal);
      });
      this.log.appendLine(
        [`${title}:`, ...outcome.errors, outcome.status === undefined ? "Cancelled." : outcome.output].join("\n"),
      );
      this.log.show(true);
      if (outcome.status !== undefined && outcome.status !== 0 && outcome.status !== NO_CONTRACT) {
        throw new Error(outcome.errors.find((line) => line.includes("error: ")) ?? `${title} failed; see the output.`);
      }
      return outcome;
    } finally {
      this.running.delete(controller);
    }
  }
}

/** The command reads from disk, and the Card may import any of the others that are open. */
async function savedCard(file: vscode.Uri | undefined): Promise<vscode.Uri> {
  const card = file ?? vscode.window.activeTextEditor?.document.uri;
  if (card?.scheme !== "file") {
    throw new Error("Save the Card as a .card file first.");
  }
  for (const document of vscode.workspace.textDocuments) {
    if (document.languageId === "card" && document.isDirty && !document.isUntitled && !(await document.save())) {
      throw new Error(`${path.basename(document.fileName)} cannot be saved, so nothing was synthesized.`);
    }
  }
  return card;
}

/** Empty if the Card has none of its own, and nothing if the user declines to choose. */
async function chooseRequest(card: vscode.Uri): Promise<string | undefined> {
  await vscode.workspace.openTextDocument(card);
  const symbols = await vscode.commands.executeCommand<vscode.DocumentSymbol[] | undefined>(
    "vscode.executeDocumentSymbolProvider",
    card,
  );
  const requests = (symbols ?? []).filter((symbol) => symbol.detail.startsWith("request")).map(({ name }) => name);
  return requests.length > 1 ? vscode.window.showQuickPick(requests, { title: "Which request?" }) : (requests[0] ?? "");
}
