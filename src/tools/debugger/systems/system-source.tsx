import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Assembly } from "../../../match/assembly/assembly";
import type { LoadedFeatures } from "../../../page/shell/loaded-features";
import { loadSources } from "../../../page/shell/on-demand";
import { attempt } from "../../../page/ui/notices";
import "./system-source.css";

interface Props {
  readonly features: LoadedFeatures;
  readonly assembly: Assembly;
  readonly name: string;
}

/** The file that declares a system. It opens at the system, and the rest is a scroll away. */
export function SystemSource({ features, assembly, name }: Props): JSX.Element {
  const box = useRef<HTMLPreElement>(null);
  const [text, setText] = useState("");
  useLayoutEffect(
    () => void attempt(async () => setText(await sourceOf({ features, assembly, name }))),
    [features, assembly, name],
  );
  useLayoutEffect(() => {
    if (!box.current || !text) return;
    const start = text
      .split("\n")
      .findLastIndex((line) => line.includes(`name: "${name}"`) || line.includes(`name = "${name}"`));
    box.current.scrollTop = (box.current.children[start] as HTMLElement | undefined)?.offsetTop ?? 0;
    box.current.parentElement?.scrollIntoView({ block: "nearest" });
  }, [text, name]);
  // Each line is a block, so that what wraps can hang under its own indent.
  const lines = useMemo(
    () =>
      text.split("\n").map((line) => <span style={{ "--indent": `${line.search(/\S|$/) + 2}ch` }}>{`${line}\n`}</span>),
    [text],
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex lint/a11y/useAriaPropsSupportedByRole: the keys can scroll it only if it takes the focus.
    <pre id="system-source" ref={box} tabIndex={0} aria-label="Source" data-arrows>
      {lines}
    </pre>
  );
}

async function sourceOf({ features, assembly, name }: Props): Promise<string> {
  const owner = assembly.features.find(({ systems }) => systems?.some((each) => each.name === name));
  if (owner) return features.source(owner.name);
  const { SOURCES, fileDeclaring } = await loadSources();
  return SOURCES[fileDeclaring(name, "src") ?? ""] ?? "";
}
