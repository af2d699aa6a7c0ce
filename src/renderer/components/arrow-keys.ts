import type { KeyboardEvent } from 'react';

/** Moves the focus up or down a list of buttons. Returns the button that got it. */
export function stepWithArrows(event: KeyboardEvent): HTMLButtonElement | undefined {
  const from = event.target as HTMLElement;
  const next = { ArrowDown: from.nextElementSibling, ArrowUp: from.previousElementSibling }[event.key];
  if (!(next instanceof HTMLButtonElement)) return undefined;
  event.preventDefault();
  next.focus();
  return next;
}
