/** Gives the page `pads`, `rumbles` and `plug(index)`. */
export const simulatePads = (page) =>
  page.addInitScript(() => {
    Object.assign(window, { pads: [null, null, null], rumbles: [] });
    navigator.getGamepads = () => pads;
    window.plug = (index) => {
      const vibrationActuator = { playEffect: async () => rumbles.push(index) };
      pads[index] = {
        index,
        connected: true,
        axes: [0, 0],
        buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
        vibrationActuator,
      };
    };
  });

export async function run(game, script) {
  await game.page.evaluate(`void (${script})`);
  await game.frames();
}

export async function press(game, ...buttons) {
  for (const button of buttons)
    for (const isDown of [true, false]) await run(game, `pads[0].buttons[${button}].pressed = ${isDown}`);
}
