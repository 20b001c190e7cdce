import { Text, useApp, useInput } from "ink";
import { type ReactElement, useEffect, useReducer, useRef, useState } from "react";
import { openCanvas } from "../../help/print.ts";
import type { Canvas } from "../../help/terminal/canvas.ts";
import type { Context } from "../../system/context.ts";
import type { Command } from "../../tree/model.ts";
import { keysIn } from "../key-names.ts";
import { openScreen, useScreenSize } from "../screen.ts";
import type { Answers, Form } from "./form.ts";
import { drawFrame } from "./frame.ts";
import { type Ending, press } from "./keys.ts";
import { Sheet } from "./sheet.ts";

/** Whatever is typed must be measured, so the canvas is asked for as for wide text. */
const ANY_TEXT = "›";
const CURSOR_UP = "\x1b[A";

/** Draws on stderr, which leaves stdout to the result. Undefined when the user cancels. */
export async function fillIn(
  form: Form,
  command: Command,
  context: Context,
): Promise<Answers | undefined> {
  const sheet = new Sheet(form, context);
  const canvas = await openCanvas(context, "stderr", ANY_TEXT, { command });
  try {
    const screen = <FormScreen sheet={sheet} canvas={canvas} />;
    const ending = await openScreen<Ending>(screen, context, { stream: "stderr" });
    // Even an empty frame takes a line.
    if (ending) context.stderr.write(CURSOR_UP);
    return ending === "done" ? sheet.answers : undefined;
  } finally {
    sheet.dropCandidates();
  }
}

function FormScreen({ sheet, canvas }: { sheet: Sheet; canvas: Canvas }): ReactElement | null {
  const { exit } = useApp();
  const { columns, rows } = useScreenSize();
  const [, redraw] = useReducer((frames: number) => frames + 1, 0);
  const [ending, setEnding] = useState<Ending>();
  const queue = useRef<Promise<Ending | undefined>>(Promise.resolve(undefined));

  // Keys count in order, though Tab waits for its candidates. Those after the last one are dropped.
  useInput((input, key) => {
    for (const name of key.tab && key.shift ? ["shift+tab"] : keysIn(input, key)) {
      queue.current = queue.current.then((ended) => ended ?? press(name, sheet));
    }
    queue.current.then((ended) => (ended ? setEnding(ended) : refresh())).catch(exit);
  });

  function refresh(): Promise<void> {
    redraw();
    return sheet.lookUp().then(redraw);
  }

  useEffect(() => void sheet.lookUp().then(redraw, exit), [sheet, exit]);
  // Only after the empty frame, so that the form leaves nothing behind.
  useEffect(() => ending && exit(ending), [ending, exit]);

  if (ending) return null;
  return (
    <Text wrap="truncate">{drawFrame(sheet, { ...canvas, width: columns }, rows).join("\n")}</Text>
  );
}
