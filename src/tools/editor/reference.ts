import { element } from "../../page/ui/dom";

/** The few kinds of Markdown that the kit's reference uses, as elements. */
export function renderReference(markdown: string): HTMLElement[] {
  const blocks = markdown.match(/```.*?```|(?:[^\n]+\n)+/gs) ?? [];
  return blocks.map((block) => {
    if (block.startsWith("```")) return element("pre", {}, block.replace(/```\w*\n?/g, ""));
    if (block.startsWith("#")) return element("h3", {}, block.replace(/#+ /, ""));
    if (!block.startsWith("|")) return element("p", {}, ...inline(block));
    const rows = block
      .trim()
      .split("\n")
      .slice(2)
      .map((row) => row.split("|").slice(1, -1));
    return element(
      "dl",
      {},
      ...rows.flatMap(([name, text]) => [element("dt", {}, ...inline(name)), element("dd", {}, ...inline(text))]),
    );
  });
}

function inline(text: string): (Node | string)[] {
  const parts = text
    .replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")
    .replaceAll("**", "")
    .split("`");
  return parts.map((part, at) => (at % 2 ? element("code", {}, part) : part));
}
