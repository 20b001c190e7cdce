import type { Role, Row } from "../../tree/page.ts";
import { joined, term } from "../rich-text.ts";
import { visiblyQuoted } from "../visibly-quoted.ts";
import type { Meaning } from "./explain.ts";

const ROLES: Readonly<Record<Meaning["kind"], Role>> = {
  command: "prog",
  option: "optname",
  argument: "choice",
  mark: "opttype",
  unknown: "warning",
};

/** What was typed, beside what it means. */
export function meaningRow(meaning: Meaning): Row {
  const { kind, text, name = text, description, values = [], problem } = meaning;
  const typed = [
    [term(problem ? "error" : ROLES[kind], visiblyQuoted(text))],
    ...values.map((value) => [term("choice", visiblyQuoted(value.text))]),
  ];
  const named = name === text ? [] : [term(kind === "command" ? "command" : "opttype", name)];
  return {
    label: joined(typed, " "),
    text: joined(
      [joined([named, description], ": "), problem ? [term("error", problem)] : []],
      "\n",
    ),
    rows: values.flatMap((value) =>
      value.description ? { label: [term("choice", value.text)], text: value.description } : [],
    ),
  };
}
