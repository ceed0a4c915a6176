import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { test } from "node:test";
import { environment, installed, run, Tool } from "../src/tool";

function script(text: string): Tool {
  return { command: process.execPath, args: ["-e", text] };
}

void test("tells progress from errors, and passes arguments as they are", async () => {
  const tool = script("console.error('progress: one\\nerror: no'); console.log(process.argv[1]); process.exitCode = 2");
  const steps: string[] = [];
  const outcome = await run(tool, ["a b; $HOME µ"], (step) => steps.push(step), new AbortController().signal);
  assert.deepEqual(outcome, { status: 2, output: "a b; $HOME µ\n", errors: ["error: no"] });
  assert.deepEqual(steps, ["one"]);
});

void test("ends the process when it is cancelled", async () => {
  const controller = new AbortController();
  let pid = 0;
  const cancel = (step: string) => {
    pid = Number(step);
    controller.abort();
  };
  const tool = script("console.error('progress: ' + process.pid); setTimeout(() => {}, 600000)");
  assert.equal((await run(tool, [], cancel, controller.signal)).status, undefined);
  assert.throws(() => process.kill(pid, 0), { code: "ESRCH" });
});

void test("finds an installation by the setting, or through a link on the path", (context) => {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "detsyn")));
  context.after(() => {
    rmSync(root, { recursive: true });
  });
  for (const file of ["home/bin/detsyn", "home/lib/detsyn.jar"]) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), "");
  }
  assert.throws(() => installed("java", "", { PATH: root }), /set detsyn\.home/);
  symlinkSync(path.join(root, "home/bin/detsyn"), path.join(root, "detsyn"));
  const jars = `${root}/home/lib/detsyn.jar:${root}/home/lib/llm/*`;
  assert.ok(installed("java", "", { PATH: root }).args.includes(jars));
  assert.ok(installed("java", path.join(root, "home"), {}).args.includes(jars));
});

void test("replaces only a locale that would lose letters", () => {
  assert.equal(environment({ LANG: "POSIX" }).LC_ALL, "C.UTF-8");
  assert.equal(environment({ LANG: "de_DE.UTF-8" }).LC_ALL, undefined);
});
