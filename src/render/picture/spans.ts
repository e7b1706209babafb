import type { Price } from "../../../spec/model/price.js";
import { isSignal, type Moment } from "./moments.js";

/** From one moment up to another. `to` is past the last moment if it has not ended. */
interface Span {
  readonly from: number;
  to: number;
}

export interface SignalSpan extends Span {
  readonly side: "bid" | "ask";
  readonly price: Price;
}

export interface TimerSpan extends Span {
  readonly due: number;
  readonly ids: string[];
}

export function signalsIn(moments: readonly Moment[]): SignalSpan[] {
  const spans = new Map<unknown, SignalSpan>();
  moments.forEach(({ updates }, index) => {
    for (const signal of updates.filter(isSignal)) {
      const span = spans.get(signal) ?? { from: index, to: index, side: signal.side, price: signal.price as Price };
      spans.set(signal, { ...span, to: index + 1 });
    }
  });
  return [...spans.values()];
}

/** Orders whose timers fall due together share a span. It ends when it falls due, or when no order waits for it. */
export function timersIn(moments: readonly Moment[]): TimerSpan[] {
  const spans: TimerSpan[] = [];
  let running: TimerSpan[] = [];
  let lastFired = 0;
  moments.forEach(({ t, orders, timerFired }, index) => {
    running = running.filter(({ due }) => due > t && (orders?.some((order) => order.timer === due) ?? true));
    if (timerFired) lastFired = index;
    for (const { terms, timer } of orders ?? []) {
      if (timer === null) continue;
      let span = running.find(({ due }) => due === timer);
      if (!span) {
        const follows = spans.some(({ ids, due }) => ids.includes(terms.id) && due <= t) && !moments[index - 1]?.event;
        span = { from: follows ? lastFired : index, to: index, due: timer, ids: [] };
        spans.push(span);
        running.push(span);
      }
      if (!span.ids.includes(terms.id)) span.ids.push(terms.id);
    }
    for (const span of running) span.to = index + 1;
  });
  return spans;
}
