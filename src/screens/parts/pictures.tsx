import type { CSSProperties, JSX } from "preact";
import type { Game } from "../../catalog/games";
import { colour } from "../../kit/colour";
import type { Minigame } from "../../kit/feature";
import { coverOf, declaredMinigame, piecesOf } from "../../match/setup/game";
import { colourOf, cssColour, THEMES } from "../../page/render/themes";
import { type Plan, planOfCourt } from "../../page/ui/court/court-picture";

export function Picture({ plan, style }: { plan: Plan; style?: CSSProperties }): JSX.Element {
  const { viewBox, strokeWidth, shapes } = plan;
  return (
    <span class="court-picture" style={style}>
      <svg
        aria-hidden="true"
        viewBox={viewBox}
        stroke-width={strokeWidth}
        dangerouslySetInnerHTML={{ __html: shapes }}
      />
    </span>
  );
}

/** A plan of its pieces, or with none the picture that it declares, in the colours of its court. */
export function GamePicture({ game, isLarge }: { game: Game; isLarge?: boolean }): JSX.Element {
  const { picture, colours }: Partial<Minigame> =
    declaredMinigame(game) ?? (game.mode === "custom" ? {} : coverOf(game));
  const pieces = piecesOf(game);
  const style = Object.fromEntries(Object.entries(colours ?? {}).map(([part, name]) => [`--${part}`, paintOf(name)]));
  if (!picture || pieces.length > 0) return <Picture plan={planOfCourt(pieces, isLarge)} style={style} />;
  // In the order of the colours' numbers, so that the order of the keys doesn't matter.
  const strokes = Object.entries(picture).sort(([one], [other]) => colour(one) - colour(other));
  return (
    <span class="court-picture stroked" style={style}>
      <svg aria-hidden="true" viewBox="0 0 64 36">
        {strokes.map(([name, path]) => (
          <path d={path} stroke={paintOf(name)} />
        ))}
      </svg>
    </span>
  );
}

function paintOf(name: string): string {
  return cssColour(colourOf(THEMES.neon, name));
}
