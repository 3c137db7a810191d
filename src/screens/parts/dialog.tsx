import type { ComponentChildren, JSX } from "preact";

interface DialogProps {
  readonly id: string;
  readonly heading: ComponentChildren;
  /** Of the panel. With `long`, its second child scrolls between the heading and the third. */
  readonly class?: string;
  /** Whether it interrupts the player. */
  readonly isAlert?: boolean;
  readonly children: ComponentChildren;
}

/** A panel over the court, under a heading. */
export function Dialog({ id, heading, class: more = "", isAlert, children }: DialogProps): JSX.Element {
  return (
    <section id={id} class="screen" role={isAlert ? "alertdialog" : "dialog"} aria-labelledby={`${id}-heading`}>
      <div class={`panel ${more}`}>
        <h2 id={`${id}-heading`}>{heading}</h2>
        {children}
      </div>
    </section>
  );
}

/** Stands in for a screen while its lists are read, so that nothing moves under a finger when they come. */
export function Veil(): JSX.Element {
  return <div class="screen" />;
}

export type Figure = readonly [name: string, value: string | number];

export function Figures({ id, figures }: { id: string; figures: readonly Figure[] }): JSX.Element {
  return (
    <dl id={id} class="figures">
      {figures.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
