import { expect, test } from "vitest";
import { LEFT, NOBODY, RIGHT } from "../../sim/court";
import { endingIn, questionIn } from "./room-screens";

function stay({ line = "up", status = "playing", side = LEFT, hasOpponent = true, hasBegun = true } = {}) {
  const state = { status, forfeiter: RIGHT, seats: [{ isTaken: true }, { isTaken: hasOpponent }] };
  const confirmed = hasBegun ? { isOver: true, recording: { actions: [{ type: "forfeit" }] } } : undefined;
  return { status: line, match: { side, confirmed, hasEnded: status === "over", room: { state } } };
}

test.each([
  ["in a match", stay(), "It goes on"],
  ["while it is held", stay({ status: "held" }), "waiting for your opponent"],
  ["on a dropped line", stay({ line: "down" }), "waiting for your connection"],
  ["after a reload", { status: "down", isReturning: true }, "holding your seat"],
  ["as a spectator", stay({ side: NOBODY }), "without you"],
  ["before a rematch", stay({ status: "over" }), "no rematch"],
])("leaving %s asks first", (_, state, words) => {
  expect(questionIn(state).text).toContain(words);
});

test.each([
  ["before the first connection", { status: "connecting", isReturning: false }],
  ["a lobby", stay({ status: "waiting", hasBegun: false })],
  ["a result whose opponent has gone", stay({ status: "over", hasOpponent: false })],
  ["a room that has closed", stay({ status: "over", line: "ended" })],
])("leaving %s costs nothing", (_, state) => {
  expect(questionIn(state)).toBeUndefined();
});

test("a spectator is told where the player who forfeited was", () => {
  expect(endingIn(stay({ status: "over", side: NOBODY }), () => "top").note).toContain(
    "The player at the top has gone",
  );
});
