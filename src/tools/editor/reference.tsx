import type { JSX } from "preact";

/** The few kinds of Markdown that the kit's reference uses. */
export function Reference({ markdown }: { markdown: string }): JSX.Element {
  return <>{markdown.match(/```.*?```|(?:[^\n]+\n)+/gs)?.map(blockOf)}</>;
}

function blockOf(block: string): JSX.Element {
  if (block.startsWith("```")) return <pre>{block.replace(/```\w*\n?/g, "")}</pre>;
  if (block.startsWith("#")) return <h3>{block.replace(/#+ /, "")}</h3>;
  if (!block.startsWith("|")) return <p>{inlineMarkdown(block)}</p>;
  const rows = block.trim().split("\n").slice(2);
  return (
    <dl>
      {rows.map((row) => {
        const [, name, text] = row.split("|");
        return [<dt>{inlineMarkdown(name)}</dt>, <dd>{inlineMarkdown(text)}</dd>];
      })}
    </dl>
  );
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

export function inlineMarkdown(text: string): (JSX.Element | string)[] {
  const parts = text
    .replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")
    .replaceAll("**", "")
    .split("`");
  return parts.map((part, at) => (at % 2 ? <code>{part}</code> : part));
}
