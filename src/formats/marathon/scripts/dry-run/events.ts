import { ITEMS } from '../mnemonic-names.js';
import { change } from './effect.js';
import type { State } from './state.js';
import type { WorldEvent } from './world.js';
import { addItem, setPlatform, setSwitch } from './world-effects.js';

/** Does to the world what the event says, before any script sees it. Returns that in words. */
export function applyEvent(state: State, event: WorldEvent): string {
  const changes = [causeOf(state, event)];
  for (const key of ['life', 'oxygen', 'polygon'] as const) {
    if (event[key] !== undefined) changes.push(change(key, state, key, event[key]));
  }
  for (const kind of ['tags', 'lights'] as const) {
    for (const [number, on] of Object.entries(event[kind] ?? {}))
      changes.push(setSwitch(state, kind, Number(number), on));
  }
  return [event.fire && `${event.fire} ${event.value ?? 0}`, ...changes].filter(Boolean).join('; ');
}

/** What the player did to set the procedure off. */
function causeOf(state: State, { fire, value = 0, tags, lights }: WorldEvent): string | undefined {
  if (fire === 'tag_switch' && tags?.[value] === undefined) return setSwitch(state, 'tags', value, !state.tags[value]);
  if (fire === 'light_switch' && lights?.[value] === undefined)
    return setSwitch(state, 'lights', value, !state.lights[value]);
  if (fire === 'platform_switch') return setPlatform(state, value, 'active', !state.platforms[value]?.active);
  return fire === 'got_item' && ITEMS[value] ? addItem(state, ITEMS[value], 1) : undefined;
}
