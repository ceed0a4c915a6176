import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const root = mkdtempSync(path.join(tmpdir(), "detsyn java "));
after(() => {
  rmSync(root, { recursive: true });
});

/** The home of a stand-in that only tells its version. */
function home(version: string): string {
  const folder = path.join(root, version);
  mkdirSync(path.join(folder, "bin"), { recursive: true });
  const script = `#!/bin/sh\necho 'Picked up JAVA_TOOL_OPTIONS: -Xss1m' >&2\necho 'openjdk version "${version}"' >&2\n`;
  writeFileSync(java(folder), script, { mode: 0o755 });
  return folder;
}

function java(folder: string): string {
  return path.join(folder, "bin", "java");
}

void test("takes the setting, then JAVA_HOME, then the path", async () => {
  const [set, variable, onPath] = [home("17.0.9"), home("21"), home("26-ea")];
  const PATH = [root, path.join(onPath, "bin")].join(path.delimiter);
  assert.equal(await findJava(set, { JAVA_HOME: variable, PATH }), java(set));
  assert.equal(await findJava("", { JAVA_HOME: variable, PATH }), java(variable));
  assert.equal(await findJava("", { PATH }), java(onPath));
  assert.equal(await findJava(root, { JAVA_HOME: home("11.0.2"), PATH }), java(onPath));
});

void test("says what it tried and what it found", async () => {
  await assert.rejects(findJava(root, { JAVA_HOME: home("1.8.0_392"), PATH: root }), {
    message: /Java 17 or later: the setting .* does not run; JAVA_HOME .* is Java 8; the path gives none\. Install/,
  });
});
