import ts from "typescript6";
import { hintsFor } from "./hints";
import { compilerMarks, refusalMarks } from "./marks";
import type { Explanation, Mark, Questions, Range, Suggestion } from "./messages";
import { Project } from "./project";
import { readable } from "./readable";
import { resolved, suggestionsAt } from "./suggestions";

const MAX_SIGNATURE_LENGTH = 400;

/** All that the editor can ask. It needs no worker, so a test can ask too. */
export function createQuestions(declarations: Record<string, string>): Questions {
  const project = new Project(declarations);
  const { service } = project;
  return {
    marks(text, game): Mark[] {
      project.open(text);
      const marks = [...compilerMarks(project), ...hintsFor(project, game)];
      const isNew = ({ from, to }: Mark): boolean => !marks.some((mark) => mark.from < to && mark.to > from);
      return [...marks, ...refusalMarks(project).filter(isNew)];
    },

    explain(text, at): (Explanation & Range) | undefined {
      project.open(text);
      const info = service.getQuickInfoAtPosition(project.file, at);
      return info && { ...explanationOf(info), from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan) };
    },

    signature(text, at): Explanation | undefined {
      project.open(text);
      const help = service.getSignatureHelpItems(project.file, at, undefined);
      // All of a feature is one call's argument, and there a signature would only be in the way.
      if (!help || /[{\n]/.test(text.slice(help.applicableSpan.start, at))) return undefined;
      const item = help.items[help.selectedItemIndex];
      const [start, end, ...parameters] = [
        item.prefixDisplayParts,
        item.suffixDisplayParts,
        ...item.parameters.map((each) => each.displayParts),
      ].map((parts) => readable(ts.displayPartsToString(parts)));
      const active = Math.min(help.argumentIndex, item.isVariadic ? parameters.length - 1 : Infinity);
      const from = [start, ...parameters.slice(0, active).map((each) => `${each}, `)].join("").length;
      return {
        signature: start + parameters.join(", ") + end,
        about: ts.displayPartsToString(item.documentation),
        active: { from, to: from + (parameters[active]?.length ?? 0) },
      };
    },

    suggest(text, at, game): Suggestion[] {
      project.open(text);
      return suggestionsAt(project, at, game);
    },

    describe(text, at, label): Explanation | undefined {
      project.open(text);
      const details = service.getCompletionEntryDetails(
        project.file,
        at,
        label,
        undefined,
        undefined,
        undefined,
        undefined,
      );
      if (details) return details.kind === "string" ? undefined : explanationOf(details);
      const exported = project.kit.find(({ name }) => name === label);
      const declaration = exported && resolved(project.checker, exported).declarations?.[0];
      const name = declaration && ts.getNameOfDeclaration(declaration);
      const info = name && service.getQuickInfoAtPosition(name.getSourceFile().fileName, name.getStart());
      return info && explanationOf(info);
    },
  };
}

function explanationOf({
  displayParts,
  documentation,
  tags = [],
}: Pick<ts.QuickInfo, "displayParts" | "documentation" | "tags">): Explanation {
  const signature = readable(ts.displayPartsToString(displayParts));
  const isInternal = tags.some(({ name }) => name === "internal");
  return {
    signature: signature.length > MAX_SIGNATURE_LENGTH ? `${signature.slice(0, MAX_SIGNATURE_LENGTH)}…` : signature,
    about: ts.displayPartsToString(documentation) + (isInternal ? " Few features need it." : ""),
  };
}
