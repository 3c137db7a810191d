import type { ComponentChildren, JSX } from "preact";
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { sourceFeaturesOf } from "../../match/setup/sources";
import { SOURCES } from "../../sandbox/sources";
import { Button } from "../../screens/parts/button";
import type { DebuggerContext } from "../debugger/context";
import { PrefabChips } from "../debugger/entities/prefab-chips";
import type { CodeBox } from "./code-box";
import { DocumentBar } from "./document-bar";
import { FileList } from "./file-list";
import { Reference, scrollToName } from "./reference";
import { TuningFields } from "./tuning-fields";
import type { Workspace } from "./workspace";
import "./editor.css";

/** A line under the code, perhaps with something to do about it. */
export interface Status {
  readonly text: string;
  readonly isWrong?: boolean;
  readonly action?: { readonly label: string; onPress(): unknown };
}

interface Props {
  readonly context: DebuggerContext;
  readonly workspace: Workspace;
  readonly box: CodeBox;
  /** Of the last Run, and of the type checker. */
  readonly outcome: Status;
  readonly types: Status;
  readonly logs: readonly string[];
  onRun(isRepeat?: boolean): unknown;
  onUnload(): unknown;
  onKeep(): unknown;
  onShare(): unknown;
  onSave(): unknown;
  onRevert(): void;
  onCopied(): void;
}

/** All of the editor but the code itself, which is CodeMirror's. */
export function EditorView({ context, workspace, box, outcome, types, logs, ...on }: Props): JSX.Element {
  const { page } = context;
  const prefabs = sourceFeaturesOf(page.session.world.assembly).flatMap((feature) => Object.entries(feature.prefabs));
  const [isReading, setReading] = useState(false);
  const reference = useRef<HTMLDivElement>(null);
  const pages = useMemo(() => <Reference markdown={SOURCES["docs/kit.md"]} />, []);
  const holdBox = useCallback((holder: HTMLElement | null) => void holder?.append(box.element), [box]);
  useLayoutEffect(() => {
    if (isReading && reference.current) scrollToName(reference.current, box.wordAtCaret);
  }, [isReading, box]);
  return (
    <>
      <div id="editor-tools">
        <div class="line">
          <Button id="run" title="Ctrl+Enter" onPress={on.onRun}>
            Run
          </Button>
          <Button disabled={!workspace.canUnload} onPress={on.onUnload}>
            Unload
          </Button>
          <FileList page={page} workspace={workspace} />
          <Button aria-label="Keep this game on the shelf" onPress={on.onKeep}>
            Keep
          </Button>
          <Button onPress={on.onShare}>Share</Button>
          <Button aria-label="Save as a file" title="Ctrl+S" onPress={on.onSave}>
            Save
          </Button>
          <Button aria-pressed={isReading} onPress={() => setReading(!isReading)}>
            Reference
          </Button>
        </div>
        <DocumentBar page={page} workspace={workspace} onRevert={on.onRevert} onCopied={on.onCopied} />
      </div>
      <div id="code-holder" ref={holdBox} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keys can scroll it only if it takes the focus. */}
      <div id="reference" ref={reference} hidden={!isReading} tabIndex={0}>
        {pages}
      </div>
      <div id="results">
        <p id="outcome" class={outcome.isWrong ? "wrong" : ""} role="status">
          {outcome.text} {actionOf(outcome)}
        </p>
        <p id="types" class={types.isWrong ? "marked" : ""} role="status">
          {actionOf(types)} {types.text}
        </p>
        <TuningFields box={box} onRun={on.onRun} onDrag={() => page.session.freeze()} />
        <PrefabChips context={context} prefabs={prefabs} />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keys can scroll it only if it takes the focus. */}
        <ol id="log" aria-label="Log" tabIndex={0}>
          {logs.map((line) => (
            <li>{line}</li>
          ))}
        </ol>
      </div>
    </>
  );
}

function actionOf({ action }: Status): ComponentChildren {
  return action && <Button onPress={action.onPress}>{action.label}</Button>;
}
