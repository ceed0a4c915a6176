import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import * as path from "node:path";
import { createInterface } from "node:readline";

const PROGRESS = "progress: ";

/** A way to start `detsyn`. No shell comes between, so a file name is never read as a command. */
export interface Tool {
  command: string;
  args: string[];
}

/** How a run ended. A run that was cancelled has no status. */
export interface Outcome {
  status: number | undefined;
  output: string;
  errors: string[];
}

/** The JVM's own log is off, since it would go to standard output. */
export function fromJars(java: string, jars: string[]): Tool {
  const options = ["-XX:+UseSerialGC", "-Xlog:disable", "-Dguice_bytecode_gen_option=DISABLED"];
  return { command: java, args: [...options, "-cp", jars.join(path.delimiter), "org.detsyn.cli.internal.Main"] };
}

/**
 * An installed Detsyn, which has the LLM's SDK: an unpacked archive or a built checkout, by the setting or on the path.
 * Its jars are run directly, since Windows would start its launcher only through a shell.
 */
export function installed(java: string, setting: string, inherited: NodeJS.ProcessEnv): Tool {
  const launchers = (inherited.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, "detsyn"))
    .filter((launcher) => path.isAbsolute(launcher) && existsSync(launcher));
  const folders = setting === "" ? launchers.map((launcher) => path.dirname(realpathSync(launcher))) : [setting];
  const lib = folders
    .flatMap((folder) => ["lib", "../lib", "org.detsyn.cli/target"].map((place) => path.join(folder, place)))
    .find((folder) => existsSync(path.join(folder, "detsyn.jar")));
  if (lib === undefined) {
    throw new Error(
      "The LLM handler needs an installed Detsyn. Put its detsyn command on the path, or set detsyn.home to its folder.",
    );
  }
  return fromJars(java, [path.join(lib, "detsyn.jar"), path.join(lib, "llm", "*")]);
}

/** Java decodes file names by the locale, and the C locale would lose all but ASCII. */
export function environment(inherited: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  const locale = [inherited.LC_ALL, inherited.LC_CTYPE, inherited.LANG].find(Boolean) ?? "C";
  return ["C", "POSIX"].includes(locale) ? { ...inherited, LC_ALL: "C.UTF-8" } : inherited;
}

/** Runs a command to its end, or until the signal stops it. */
export function run(tool: Tool, args: string[], onStep: (step: string) => void, signal: AbortSignal): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool.command, [...tool.args, ...args], {
      env: environment(),
      signal,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    let output = "";
    const errors: string[] = [];
    child.stdout.setEncoding("utf8").on("data", (text: string) => (output += text));
    createInterface(child.stderr).on("line", (line) => {
      if (line.startsWith(PROGRESS)) {
        onStep(line.slice(PROGRESS.length));
      } else {
        errors.push(line);
      }
    });
    child.on("error", (error) => {
      if (!signal.aborted) {
        reject(error);
      }
    });
    child.on("close", (status) => {
      resolve({ status: signal.aborted ? undefined : (status ?? -1), output, errors });
    });
  });
}
