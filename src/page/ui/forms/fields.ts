import { capitalised, element } from "../dom";

let groupCount = 0;

export interface Choice<Value> {
  readonly element: HTMLElement;
  show(value: Value): void;
}

/** A labelled row of radio buttons. */
export function choice<Value>(
  label: string,
  values: readonly Value[],
  chosen: (value: Value) => void,
  nameOf: (value: Value) => string = (value): string => capitalised(String(value)),
): Choice<Value> {
  const name = `choice-${groupCount++}`;
  const radios = values.map((value) => element("input", { type: "radio", name, onchange: () => chosen(value) }));
  const labels = radios.map((radio, index) => element("label", {}, radio, element("span", {}, nameOf(values[index]))));
  const group = element("div", { className: "choices" }, ...labels);
  group.setAttribute("role", "radiogroup");
  group.setAttribute("aria-label", label);
  return {
    element: element("div", { className: "field" }, element("span", {}, label), group),
    show(value): void {
      for (const [index, radio] of radios.entries()) radio.checked = values[index] === value;
    },
  };
}

export function onOff(label: string, chosen: (isOn: boolean) => void): Choice<boolean> {
  return choice(label, [false, true], chosen, (isOn) => (isOn ? "On" : "Off"));
}

export function labelled(label: string, input: HTMLInputElement): HTMLElement {
  return element("label", { className: "field" }, element("span", {}, label), input);
}
