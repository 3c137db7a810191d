import { element } from "../../page/ui/dom";

/** The few kinds of Markdown that the kit's reference uses, as elements. */
export function renderReference(markdown: string): HTMLElement[] {
  const blocks = markdown.match(/```.*?```|(?:[^\n]+\n)+/gs) ?? [];
  return blocks.map((block) => {
    if (block.startsWith("```")) return element("pre", {}, block.replace(/```\w*\n?/g, ""));
    if (block.startsWith("#")) return element("h3", {}, block.replace(/#+ /, ""));
    if (!block.startsWith("|")) return element("p", {}, ...inlineMarkdown(block));
    const rows = block
      .trim()
      .split("\n")
      .slice(2)
      .map((row) => row.split("|").slice(1, -1));
    return element(
      "dl",
      {},
      ...rows.flatMap(([name, text]) => [
        element("dt", {}, ...inlineMarkdown(name)),
        element("dd", {}, ...inlineMarkdown(text)),
      ]),
    );
  });
}

/** Shows the entry for a name, or else the first place that mentions it. */
export function scrollToName(reference: HTMLElement, name: string): void {
  const mentions = (code: Element): boolean => code.textContent.split(/[^\w$]+/).includes(name);
  const starts = (code: Element): boolean => code.textContent.match(/^[\w$]*/)?.[0] === name;
  const [terms, all] = ["dt code", "code"].map((selector) => [...reference.querySelectorAll(selector)]);
  const found = name && (terms.find(starts) ?? all.find(starts) ?? all.find(mentions));
  reference.querySelector(".found")?.classList.remove("found");
  if (!found) return;
  found.classList.add("found");
  reference.scrollTop += found.getBoundingClientRect().top - reference.getBoundingClientRect().top - 8;
}

export function inlineMarkdown(text: string): (Node | string)[] {
  const parts = text
    .replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")
    .replaceAll("**", "")
    .split("`");
  return parts.map((part, at) => (at % 2 ? element("code", {}, part) : part));
}
