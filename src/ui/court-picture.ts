import { COURT_NAMES, COURTS } from "../courts/index";
import type { Schema } from "../ecs/world";
import { FEATURES } from "../features/index";
import { type Colour, THEMES } from "../render/themes";
import { type AnyPrefab, COLOURS } from "../sim/components";
import { capitalised, element } from "./dom";
import type { Choice } from "./fields";

const SCHEMA: Schema = Object.assign({}, ...FEATURES.map(({ components }) => components));

const rgb = (colour: Colour): string => `rgb(${colour.map((share) => Math.round(255 * share))})`;

/** A small plan of a court. What has a radius is a ring. */
export function courtPicture(pieces: readonly AnyPrefab[] = []): HTMLElement {
  const shapes = pieces.map((piece) => {
    const { Position, Solid, Look } = piece;
    const radius = Math.max(
      0,
      ...Object.entries(piece).map(([name, fields]) => fields?.radius ?? SCHEMA[name]?.radius?.initial ?? 0),
    );
    // A little larger than life, or a block would be a hair.
    const [across, down] = [Solid?.halfWidth, Solid?.halfHeight].map((half) => Math.max(half ?? radius, 22));
    const paint = rgb(THEMES.neon.looks[COLOURS[Look?.colour ?? 0]]);
    const style = radius ? `fill="none" stroke="${paint}" stroke-width="18"` : `fill="${paint}"`;
    const [x, y] = [(Position?.x ?? 0) - across, -(Position?.y ?? 0) - down];
    return `<rect x="${x}" y="${y}" width="${2 * across}" height="${2 * down}" rx="${radius || (Solid?.rounding ?? 0)}" ${style}/>`;
  });
  const paddles = '<path d="M-576-70V70" stroke="var(--left)"/><path d="M576-70V70" stroke="var(--right)"/>';
  const picture = element("span", { className: "court-picture" });
  picture.innerHTML = `<svg aria-hidden="true" viewBox="-640 -360 1280 720" stroke-width="30">${paddles}${shapes.join("")}</svg>`;
  return picture;
}

export function courtChoice(chosen: (court: string | undefined) => void): Choice<string | undefined> {
  const list = element(
    "select",
    { ariaLabel: "Court" },
    new Option("Empty", ""),
    ...COURT_NAMES.map((name) => new Option(capitalised(name), name)),
  );
  const picker = element("div", { className: "court-choice" }, list, courtPicture());
  const show = (court: string | undefined): void => {
    list.value = COURT_NAMES.includes(court ?? "") ? (court ?? "") : "";
    picker.lastChild?.replaceWith(courtPicture(COURTS[list.value]));
  };
  list.oninput = (): void => {
    show(list.value);
    chosen(list.value || undefined);
  };
  return { element: element("div", { className: "field" }, element("span", {}, "Court"), picker), show };
}
