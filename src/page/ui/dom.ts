export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as Type;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    // Firefox has these as properties only from version 119.
    if (!/^(aria|role)/.test(name)) Object.assign(created, { [name]: value });
    else if (value) created.setAttribute(name.replace("aria", "aria-").toLowerCase(), value as string);
  }
  created.append(...children);
  return created;
}

/** The setters below are called every frame, and touch the page only when something has changed. */
export function setText(target: HTMLElement, text: string): void {
  // Not compared with the page, where a translator may have put its own words.
  if (written.get(target) !== text) target.textContent = text;
  written.set(target, text);
}

const written = new WeakMap<HTMLElement, string>();

export function setShown(target: HTMLElement, isShown: boolean): void {
  if (target.hidden === isShown) target.hidden = !isShown;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function setAttribute(target: Element, name: string, value: unknown): void {
  if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

/** Fills an element afresh only when the key changes, so that the focus and the scroll stay put. */
export function rebuild(target: HTMLElement, key: unknown, build: () => (Node | string)[]): void {
  const text = JSON.stringify(key) ?? "";
  if (keys.get(target) !== text) target.replaceChildren(...build());
  keys.set(target, text);
}

const keys = new WeakMap<HTMLElement, string>();
