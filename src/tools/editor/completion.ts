import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import { mapValues } from "../../ecs/world";
import * as kit from "../../kit/index";
import type { Game } from "../../match/game";
import { COLOURS } from "../../sim/components";

const MEMBERS: Record<string, string> = {
  world: "components tick rules events ball has query spawn despawn attach detach emit random passes",
  pen: "x y seconds recoil isCrowded right box disc line icon hollow trail",
};
const PARTS =
  "components tuning prefabs adds setUp systems events icons drawings passes powerUps about after queries reads writes";

/** Offers what the game has, and the components that the text itself declares. */
export function completeFor(game: Game, context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/\w*/);
  const from = word?.from ?? context.pos;
  const before = context.state.sliceDoc(Math.max(from - 80, 0), from);
  const text = context.state.doc.toString();
  const fields = {
    ...mapValues(game.schema, (each) => mapValues(each, ({ unit, names }) => names?.join(" ") ?? unit)),
    ...declaredIn(text),
  };
  const components = Object.entries(fields).map(([label, each]) => ({ label, detail: Object.keys(each).join(" ") }));
  const plain = (labels: readonly string[]): Completion[] => labels.map((label) => ({ label }));
  const offer = (options: Completion[]): CompletionResult => ({ from, options, validFor: /^\w*$/ });

  const [, owner] = before.match(/(\w+)\.$/) ?? before.match(/\b([A-Z]\w*): \{(?:[^{}]*,)?\s*$/) ?? [];
  if (Object.hasOwn(fields, owner))
    return offer(Object.entries(fields[owner]).map(([label, detail]) => ({ label, detail })));
  if (Object.hasOwn(MEMBERS, owner)) return offer(plain(MEMBERS[owner].split(" ")));
  if (owner === "components") return offer(components);
  if (owner === "rules") return offer(plain(Object.keys(game.rules)));
  if (/after: ["']$/.test(before)) return offer(game.schedule.map(({ name, about }) => ({ label: name, info: about })));
  if (/(type [!=]==? |emit\()["']$/.test(before)) return offer(plain(game.eventTypes));
  if (/colour(\(|: )["']$/.test(before)) return offer(plain(COLOURS));
  if (/[[,(]\s*["']!?$/.test(before)) return offer(components);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const isProse = line.includes("//") || line.split('"').length % 2 === 0;
  if (isProse || before.endsWith(".") || (!word?.text && !context.explicit)) return null;
  const names = Object.keys(kit).map((label) => ({ label, detail: "pong-ecs", apply: withImport }));
  return offer([...components, ...names, ...plain(PARTS.split(" "))]);
}

function declaredIn(text: string): Record<string, Record<string, string>> {
  const found = [...text.matchAll(/\b([A-Z]\w*): \{([^{}]*\b(?:real|whole|oneOf)\([^{}]*)\}/g)];
  return Object.fromEntries(
    found.map(([, name, body]) => [
      name,
      Object.fromEntries([...body.matchAll(/(\w+):/g)].map(([, field]) => [field, ""])),
    ]),
  );
}

/** Completes one of the kit's names, and imports it. */
function withImport(view: EditorView, { label }: Completion, from: number, to: number): void {
  const { 0: line, index = 0 } = view.state.doc.toString().match(/import \{[^}]*\} from ["']pong-ecs/) ?? [""];
  const isMissing = line !== "" && index + line.length < from && !line.split(/\W+/).includes(label);
  view.dispatch({
    changes: { from, to, insert: label },
    selection: { anchor: from + label.length },
    userEvent: "input.complete",
  });
  if (isMissing) view.dispatch({ changes: { from: index + "import {".length, insert: ` ${label},` } });
}
