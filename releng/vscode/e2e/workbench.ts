import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { chromium, Page } from "playwright-core";

/** Generous, since a wait ends as soon as its condition holds. */
export const PATIENCE_MS = 120_000;

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.reduceMotion": "on",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "remote.autoForwardPorts": false,
  "editor.quickSuggestions": { other: "off" },
  "chat.commandCenter.enabled": false,
};

const BROWSER_OPTIONS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export interface Setup {
  /** Where install-code-server has put it. */
  codeServer: string;
  vsix: string;
  /** An empty folder for VS Code's own state. */
  home: string;
  /** The folder to open. */
  folder: string;
}

/** Runs some work in a fresh VS Code with the extension installed. It listens on loopback and contacts nothing. */
export async function withWorkbench(setup: Setup, work: (page: Page) => Promise<void>): Promise<void> {
  const { command, env } = prepare(setup);
  execFileSync(process.execPath, [...command, "--install-extension", setup.vsix], { env, stdio: "inherit" });
  const disabled = ["telemetry", "update-check", "workspace-trust", "getting-started-override", "proxy"];
  const server = spawn(
    process.execPath,
    [...command, "--bind-addr", "127.0.0.1:0", ...disabled.map((feature) => `--disable-${feature}`)],
    { env, stdio: ["ignore", "pipe", "inherit"], detached: true },
  );
  const ended = once(server, "exit");
  try {
    const address = await new Promise<string>((resolve, reject) => {
      createInterface(server.stdout).on("line", (line) => {
        const found = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
        if (found) {
          resolve(found[0]);
        }
      });
      void ended.then(() => {
        reject(new Error("code-server did not start"));
      });
    });
    await browse(`${address}/?folder=${encodeURIComponent(setup.folder)}`, work);
  } finally {
    // Its own process group holds the extension host and the language server too.
    if (server.pid !== undefined && server.exitCode === null) {
      process.kill(-server.pid);
    }
    await ended;
  }
}

function prepare({ codeServer, home }: Setup): { command: string[]; env: NodeJS.ProcessEnv } {
  const [config, data] = [path.join(home, "config.yaml"), path.join(home, "data")];
  mkdirSync(path.join(data, "User"), { recursive: true });
  writeFileSync(path.join(data, "User/settings.json"), JSON.stringify(SETTINGS));
  writeFileSync(config, "auth: none\n");
  const entry = path.join(codeServer, "package/out/node/entry.js");
  return {
    command: [entry, "--config", config, "--user-data-dir", data, "--extensions-dir", path.join(home, "extensions")],
    env: {
      PATH: process.env.PATH,
      JAVA_HOME: process.env.JAVA_HOME,
      HOME: home,
      XDG_CACHE_HOME: path.join(home, "cache"),
      EXTENSIONS_GALLERY: "{}",
    },
  };
}

async function browse(url: string, work: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: "/usr/bin/chromium", args: BROWSER_OPTIONS });
  try {
    const page = await browser.newPage({ viewport: { width: 1320, height: 880 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(url);
    await work(page);
  } finally {
    await browser.close();
  }
}
