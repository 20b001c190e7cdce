// The forms of a page's synopsis: each way of calling the command.
import { splitOutsideBrackets } from "../../text/brackets.ts";
import { MAX_FORMS } from "./limits.ts";
import { notation } from "./notation.ts";
import { flattened, type Passage, plain, under } from "./outline.ts";
import { BOLD } from "./roff/fonts.ts";

export interface Form {
  /** As the page shows it. */
  readonly text: string;
  /** In the notation of usage lines, the program's name first. */
  readonly words: readonly string[];
}

/** As a pasted `--help` opens. */
const USAGE_LABEL = /(?<=^[\s\ufdd0-\ufdd4]*)usage: /i;
const SENTENCE = /^\S+(?: [a-zA-Z]+,?){5}.*\.$/;
const MAX_FORM_LENGTH = 3000;
const MAX_OPEN_BRACKETS = 20;
/** A word in bold at the margin, though the page's title does not name it. */
const ANOTHER_PROGRAM = new RegExp(`^${BOLD}[a-z]`);

/** `names` are the programs that the page is about. Each form starts with one of them. */
export function synopsisForms(sections: readonly Passage[], names: readonly string[]): Form[] {
  const forms: string[] = [];
  let open = false;
  const synopsis = under(sections, /^synops[ie]s:?$/i);
  const passages = synopsis.length > 0 ? synopsis : under(sections, /^(?:usage|syntax):?$/i);
  for (const passage of flattened(passages)) {
    for (const [index, line] of passage.text.replace(USAGE_LABEL, "").split("\n").entries()) {
      const text = plain({ text: line });
      const program = /^(?:\S*\/)?([^\s[]+)/.exec(text)?.[1] ?? "";
      if (names.includes(program) && !SENTENCE.test(text)) open = forms.push(line) <= MAX_FORMS;
      else if (
        open &&
        !(index > 0 && ANOTHER_PROGRAM.test(line)) &&
        continues(text, index > 0 || passage.indent > 0)
      ) {
        forms.push(`${forms.pop()} ${line}`.slice(0, MAX_FORM_LENGTH));
      } else open = false;
    }
  }
  return forms
    .slice(0, MAX_FORMS)
    .filter(isBalanced)
    .map((form) => {
      const [program = "", ...words] = splitOutsideBrackets(
        notation(form.slice(0, MAX_FORM_LENGTH)).replace(/^([^\s[]+)\[/, "$1 ["),
        /\s+/,
      );
      return { text: plain({ text: form }), words: [bare(program).replace(/.*\//, ""), ...words] };
    });
}

/** Pages do lose a bracket or two, but each that stays open costs a search to the end. */
function isBalanced(form: string): boolean {
  return form.split(/[[({<]/).length - form.split(/[\])}>]/).length <= MAX_OPEN_BRACKETS;
}

/** Prose and the rules of a grammar may follow a form. */
function continues(line: string, hangs: boolean): boolean {
  if (/:=|^(?:or|where|alias(?:es)?:)(?: |$)|[a-z]{2}[.:]$/.test(line)) return false;
  return hangs ? line !== "" : /^[[{<-]/.test(line);
}

/** AsciiDoc sets the command's own words in italics, as if they were placeholders. */
function bare(word: string): string {
  return word.replace(/^<(.*)>$/, "$1");
}

/** As `dgst` is by `dgst|digest`. */
function isSpelled(word: string, name: string): boolean {
  return word.split("|").some((each) => bare(each) === name);
}

/** A page may be about several programs, or be reached by a name that it never mentions. */
export function ownCalls(
  sections: readonly Passage[],
  path: readonly string[],
  names: readonly string[],
): Form[] {
  const hyphenated = path.join("-");
  const forms = synopsisForms(sections, [path[0] ?? "", hyphenated, ...names]);
  const spellings = [path, [hyphenated], [forms[0]?.words[0] ?? ""]];
  return spellings.map((words) => callsOf(forms, words)).find((calls) => calls.length > 0) ?? [];
}

/** What follows the command's own words, in the forms that call it. */
export function callsOf(forms: readonly Form[], path: readonly string[]): Form[] {
  return forms.flatMap(({ text, words: [program = "", ...words] }) => {
    const named = program.split(" ");
    const rest = [...named.slice(1), ...words];
    if (named[0] !== path[0]) return [];
    for (const name of path.slice(1)) {
      // Options of the program may come before its command.
      const at = rest.findIndex((word) => isSpelled(word, name) || !/^[[-]/.test(word));
      if (!isSpelled(rest[at] ?? "", name)) return [];
      rest.splice(0, at + 1);
    }
    return { text, words: rest };
  });
}
