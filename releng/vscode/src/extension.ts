import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { Commands, Handler } from "./commands";
import { findJava, NoJavaError } from "./java";
import { environment, fromJars, installed, Tool } from "./tool";

const JAVA_SETTING = "detsyn.java.home";

let client: LanguageClient | undefined;
/** Starts and stops follow one another, however fast the setting changes. */
let serving = Promise.resolve();

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Detsyn");
  const jar = context.asAbsolutePath("target/extension/detsyn.jar");
  const tool = async (handler: Handler) => {
    const settings = vscode.workspace.getConfiguration();
    const java = await findJava(settings.get(JAVA_SETTING, ""), process.env);
    return handler === "llm" ? installed(java, settings.get("detsyn.home", ""), process.env) : fromJars(java, [jar]);
  };
  const restart = () => {
    serving = serving.then(() => explaining(async () => serve(await tool("library"), log)));
  };
  // A command asks the server for the Card's requests, so it waits until that has started.
  const commands = new Commands((handler) => serving.then(() => tool(handler)), log);
  const register = (name: string, command: (file?: vscode.Uri) => Promise<void>) =>
    vscode.commands.registerCommand(`detsyn.${name}`, (file: unknown) =>
      explaining(() => command(file instanceof vscode.Uri ? file : undefined)),
    );
  context.subscriptions.push(
    log,
    commands,
    register("synthesize", (file) => commands.synthesize(file, "library")),
    register("synthesizeWithLlm", (file) => commands.synthesize(file, "llm")),
    register("openReport", () => commands.openReport()),
    register("generateAdapters", (file) => commands.generateAdapters(file)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(JAVA_SETTING)) {
        restart();
      }
    }),
  );
  restart();
}

export async function deactivate(): Promise<void> {
  await serving;
  await stop();
}

async function serve(tool: Tool, log: vscode.OutputChannel): Promise<void> {
  await stop();
  client = new LanguageClient(
    "detsyn",
    "Detsyn",
    { command: tool.command, args: [...tool.args, "lsp"], options: { env: environment() } },
    { documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "card" })), outputChannel: log },
  );
  await client.start();
}

async function stop(): Promise<void> {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function explaining(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const actions = error instanceof NoJavaError ? ["Open Setting"] : [];
    const message = error instanceof Error ? error.message : String(error);
    void vscode.window
      .showErrorMessage(message, ...actions)
      .then((chosen) => chosen && vscode.commands.executeCommand("workbench.action.openSettings", JAVA_SETTING));
  }
}
