import { COURTS } from "../../catalog/courts/index";
import { TOUR_OPPONENTS, type TourOpponent } from "../../catalog/tour/opponents";
import { STAGES, type TourStage } from "../../catalog/tour/stages";
import { courtPicture } from "../../page/ui/court/court-picture";
import { element } from "../../page/ui/dom";
import { faceOf, paint, starRow } from "./face";
import "./map.css";

/** The Tour's map: a chapter for each opponent, and a card for each stage. */
export function buildMap(stars: readonly number[], play: (stage: number) => void, tuning: HTMLElement): HTMLElement {
  const next = nextStage(stars);
  const card = (stage: TourStage): HTMLElement => {
    const number = STAGES.indexOf(stage) + 1;
    const isOpen = number === 1 || stars[number - 2] > 0 || stars[number - 1] > 0;
    const parts = [
      courtPicture(COURTS[stage.options.court ?? ""]),
      element("span", {}, `${number} ${stage.name}`),
      starRow(stars[number - 1]),
    ];
    const button = element(
      "button",
      { type: "button", className: "stage", disabled: !isOpen, onclick: () => play(number) },
      ...parts,
    );
    button.toggleAttribute("data-first", number === next);
    return button;
  };
  const chapters = Object.values<TourOpponent>(TOUR_OPPONENTS).map((host) => {
    const stages = STAGES.filter((stage) => stage.host === host);
    const isBeaten = stages.every((stage) => stars[STAGES.indexOf(stage)] > 0);
    const heading = element("h3", {}, faceOf(host, isBeaten ? "sad" : "calm"), host.name);
    const chapter = element(
      "div",
      { className: "chapter" },
      heading,
      element("p", {}, host.about),
      ...stages.map(card),
    );
    paint(chapter, host.colours);
    return chapter;
  });
  const total = stars.reduce((sum, each) => sum + each);
  const back = element("button", { type: "button" }, "Back");
  back.dataset.action = "back";
  return element(
    "div",
    { className: "panel long" },
    element("h2", {}, "Tour ", element("small", {}, `${total} of ${3 * STAGES.length} stars`)),
    element("div", { id: "chapters" }, ...chapters),
    element(
      "div",
      { id: "tour-foot" },
      back,
      element("p", { className: "quiet" }, "First to 3. Win 3 – 1 for two stars, and 3 – 0 for three."),
      tuning,
    ),
  );
}

/** The first that has not been won; after that, the first with a star to spare. */
function nextStage(stars: readonly number[]): number {
  return stars.indexOf(0) + 1 || stars.findIndex((count) => count < 3) + 1 || 1;
}
