import { expect, test } from "vitest";
import { readLaunch, roomCodeIn } from "./url";

test("every parameter is read, in any letter case, and the host's own are ignored", () => {
  const launch = readLaunch("?MODE=Levels&Seed=7&balls=10000&to=0&ai=HARD&room=bc2df&Paused&debug=0&utm=x");
  expect(launch).toEqual({
    mode: "levels",
    seed: 7,
    balls: 10_000,
    to: 0,
    ai: "hard",
    room: "BC2DF",
    paused: true,
    debug: false,
  });
});

test.each([
  "mode=tennis",
  "mode=",
  "balls=0",
  "balls=10001",
  "balls=1.5",
  "to=-1",
  "seed=1e3",
  "seed=4294967296",
  "ai=constructor",
  "room=a/b",
  "paused=maybe",
  "off=ai,sreve",
  "off=lasers",
  "order=render,ai",
  "order=ai,serve,ai",
])("%s asks for nothing, and is named", (parameter) => {
  const [name, value] = parameter.split("=");
  expect(readLaunch(`?mode=classic&${parameter}`)).toEqual({ fault: expect.stringContaining(`${name}="${value}"`) });
});

test.each([
  "bc2df.",
  "(BC2DF)",
  "BC2 DF",
  "BC2DF?fbclid=x",
  "https://example.com/pong/?room=BC2DF&fbclid=x",
  "Play me: <https://example.com/?utm=a&room=bc2df>!",
  "https://example.com/away?u=x&room%3DBC2DF",
])("a room's code is found in %s", (text) => {
  expect(roomCodeIn(text)).toBe("BC2DF");
});

test.each([
  ["off=AI, serve&off=render", { off: ["ai", "serve", "render"], order: [] }],
  [
    "order=collision,movement&off=forcefield,",
    { off: ["forceField"], order: expect.toSatisfy((order) => order.indexOf("collision") < order.indexOf("movement")) },
  ],
  ["off=lasers&minigame=lasers", { off: expect.arrayContaining(["lasers.fire"]), order: [] }],
  ["minigame=lasers&ai=auto&off=autoskill", { off: ["autoSkill"], order: [] }],
  ["off=", { off: [], order: [] }],
])("%s gives its switches", (query, switches) => {
  expect(readLaunch(`?${query}`).switches).toEqual(switches);
});
