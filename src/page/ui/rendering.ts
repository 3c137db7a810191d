import { dequal } from "dequal/lite";
import { type ComponentChildren, type ComponentType, h, options, render, type VNode } from "preact";

/** For a component that the frame loop feeds: returns a way to show it, which renders only when its props have changed. */
export function rendererOf<Props extends object>(
  component: ComponentType<Props>,
  holder: Element,
): (props: Props) => void {
  let shown: Props | undefined;
  return (props): void => {
    if (!dequal(props, shown)) render(h(component, props), holder);
    shown = props;
  };
}

/**
 * A page's translator replaces text nodes with its own, and Preact would go on writing to the ones that it made. So each
 * text is given to an element as its `textContent`, which is written whole, and only when it changes.
 */
options.vnode = ({ type, props }: VNode<{ textContent?: string }>): void => {
  if (typeof type !== "string" || props.children === undefined) return;
  if (isText(props.children)) Object.assign(props, { textContent: String(props.children), children: undefined });
  else props.children = withSpans(props.children);
};

function withSpans(children: ComponentChildren): ComponentChildren {
  if (Array.isArray(children)) return children.map(withSpans);
  return isText(children) ? h("span", {}, children) : children;
}

function isText(child: ComponentChildren): child is string | number {
  return typeof child === "number" || (typeof child === "string" && child.trim() !== "");
}
