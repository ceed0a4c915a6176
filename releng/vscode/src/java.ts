import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";

const LEAST_VERSION = 17;
const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

/** No Java will do. The message says what was tried. */
export class NoJavaError extends Error {}

/** The first Java that is new enough: by the setting, then by JAVA_HOME, then on the path. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const tried: string[] = [];
  for (const [origin, java] of candidates(setting, environment)) {
    const version = java === undefined ? undefined : await versionOf(java);
    if (java !== undefined && version !== undefined && version >= LEAST_VERSION) {
      return java;
    }
    const found = version === undefined ? "which does not run" : `which is Java ${version}`;
    tried.push(java === undefined ? `${origin} gives none` : `${origin} gives ${java}, ${found}`);
  }
  throw new NoJavaError(
    `Detsyn needs Java ${LEAST_VERSION} or later: ${tried.join("; ")}. Install it, or set detsyn.java.home to its folder.`,
  );
}

function candidates(setting: string, environment: NodeJS.ProcessEnv): [string, string | undefined][] {
  const within = (home = "") => (home.trim() === "" ? undefined : path.join(home.trim(), "bin", EXECUTABLE));
  // A relative entry would let an opened folder supply the Java.
  const onPath = (environment.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, EXECUTABLE))
    .find((java) => existsSync(java));
  return [
    ["the setting detsyn.java.home", within(setting)],
    ["JAVA_HOME", within(environment.JAVA_HOME)],
    ["the path", onPath],
  ];
}

async function versionOf(java: string): Promise<number | undefined> {
  try {
    const { stdout, stderr } = await promisify(execFile)(java, ["-version"], { timeout: 30_000 });
    // Java 8 calls itself 1.8.
    const major = /version "(?:1\.)?(\d+)/.exec(stderr + stdout)?.[1];
    return major === undefined ? undefined : Number(major);
  } catch {
    return undefined;
  }
}
