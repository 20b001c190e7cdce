import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import { test } from "node:test";
import { useApp, useInput } from "ink";
import { createElement } from "react";
import { openScreen } from "../../src/ui/screen.ts";

test("keys are raw before the first frame, or an early Ctrl-S would stop the terminal", async () => {
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode(on) {
      stdin.isRaw = on;
    },
    ref() {},
    unref() {},
  });
  let rawAtFirstFrame;
  function UntilAKey() {
    const { exit } = useApp();
    rawAtFirstFrame ??= stdin.isRaw;
    useInput(() => exit());
    return null;
  }
  const ended = openScreen(createElement(UntilAKey), { stdin, stdout: new PassThrough().resume() });
  stdin.write("q");
  await ended;
  assert.deepEqual([rawAtFirstFrame, stdin.isRaw], [true, false]);
});
