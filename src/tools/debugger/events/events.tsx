import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Button } from "../../../screens/parts/button";
import { type DebuggerContext, FOUND } from "../context";
import { centredOn } from "../court/court-zoom";
import { Select } from "../parts/select";
import type { EventLog, PastEvent } from "../probes/event-log";
import type { Scan } from "../probes/scan";
import { EventTable, type Row } from "./event-table";
import "./events.css";

/** Of each frame, while time stands still and someone is waiting for the list. */
const PAUSED_SLICE_MS = 25;

interface Props {
  readonly context: DebuggerContext;
  readonly scan: Scan<EventLog>;
}

/** The match's past events, or the ticks that `find` gave. A press on one goes there. */
export function Events({ context, scan }: Props): JSX.Element {
  const { page, state, choose, change } = context;
  const { session, systems } = page;
  const { match, found } = session;
  const { listsSelected, selected } = state;
  // What was found has gone with its match.
  const eventType = (state.eventType !== FOUND || found ? state.eventType : "") ?? "";
  useLayoutEffect(
    () =>
      systems.presented.listen(() => {
        if (!state.isOpen || session.longWork.isRunning) return;
        const { match, isPaused } = session;
        const hasChanged = scan.advance(match, match.firstTick, undefined, isPaused ? PAUSED_SLICE_MS : undefined);
        if (hasChanged && isPaused && scan.next > match.recording.length) choose({});
      }),
    [session, systems, state, scan, choose],
  );

  const { events, isPartial } = scan.log;
  const birth = listsSelected ? selected.birth : undefined;
  const own = useMemo(
    () => events.filter(({ parties }) => birth === undefined || parties.some((each) => each.birth === birth)),
    [events, events.at(-1), birth],
  );
  const counts = useMemo(() => {
    const counted = new Map<string, number>();
    for (const { type } of own) counted.set(type, (counted.get(type) ?? 0) + 1);
    return counted;
  }, [own]);
  const rows = useMemo((): Row[] => {
    if (eventType === FOUND) return foundRows(found ?? [], events);
    return own.filter(({ type }) => eventType === "" || type === eventType);
  }, [own, events, eventType, found]);

  // Within its tick, so that the tick on screen is the one that is listed, and a test saved there plays it.
  const cursorOf = ({ cursor }: Row): number => Math.min(cursor, match.world.schedule.length - 1);
  const compare = (row: Row): number => row.tick - match.world.tick || cursorOf(row) - match.cursor;
  const goTo = (row: Row): Promise<void> =>
    change(async () => {
      session.require("rewind");
      session.freeze();
      await session.seek(row.tick, cursorOf(row));
      if (state.zoom && "x" in row) choose({ zoom: centredOn(row, state.zoom.scale) });
    });
  const [earlier, later] = [rows.findLast((row) => compare(row) < 0), rows.find((row) => compare(row) > 0)];
  const types = [...new Set([...counts.keys(), eventType])].filter((type) => type !== "" && type !== FOUND).sort();
  const options: [string, string][] = [
    ["", `all (${own.length})`],
    ...(found ? [[FOUND, `${FOUND} (${found.length})`] as [string, string]] : []),
    ...types.map((type): [string, string] => [type, `${type} (${counts.get(type) ?? 0})`]),
  ];
  const isBehind = session.isPaused && eventType !== FOUND && scan.next <= match.recording.length;
  return (
    <>
      <div class="line">
        <Select
          label="Type of event"
          value={eventType}
          options={options}
          onChoose={(type) => choose({ eventType: type })}
        />
        <label>
          <input
            type="checkbox"
            checked={listsSelected}
            disabled={eventType === FOUND}
            onChange={() => choose({ listsSelected: !listsSelected })}
          />
          {`only ${selected.name}`}
        </label>
        <Button aria-label="Earlier event" aria-disabled={!earlier} onPress={() => earlier && goTo(earlier)}>
          ◂
        </Button>
        <Button aria-label="Later event" aria-disabled={!later} onPress={() => later && goTo(later)}>
          ▸
        </Button>
      </div>
      {isBehind && <progress aria-label="Reading the past" max={match.recording.length} value={scan.next} />}
      {isPartial && <p>{`Only the events from tick ${events[0]?.tick} on are listed. pong.find searches them all.`}</p>}
      {rows.length === 0 && !isBehind && (
        <p>{eventType === FOUND ? "The test was true at no tick." : "None so far."}</p>
      )}
      {rows.length > 0 && (
        <EventTable
          rows={rows}
          nearest={Math.max(
            rows.findLastIndex((row) => compare(row) <= 0),
            0,
          )}
          isCurrent={(row) => compare(row) === 0}
          onPress={goTo}
        />
      )}
    </>
  );
}

/** Each has what happened in its tick, if anything did, and the place and the entities of the first of that. */
function foundRows(ticks: readonly number[], events: readonly PastEvent[]): Row[] {
  const byTick = new Map(ticks.map((tick): [number, PastEvent[]] => [tick, []]));
  for (const event of events) byTick.get(event.tick)?.push(event);
  return [...byTick].map(([tick, own]) => {
    const type = [...new Set(own.map((event) => event.type))].join(", ") || "found";
    return { ...own[0], tick, cursor: Infinity, type };
  });
}
