/**
 * A double click, or Enter pressed twice, acts once. The second press is dropped wherever it lands, since the first
 * may have closed a menu or a dialog, or moved the next row under the pointer.
 */

const ACTIONS = 'button, [role="button"], [role="menuitem"], [role="option"]';
const STEP_ICONS = [
  ...['left', 'right', 'up', 'down'].flatMap((way) => [`arrow-${way}`, `chevron-${way}`]),
  'plus',
  'minus',
  'undo-2',
  'redo-2',
];
/** A button that shows nothing but an arrow, a plus or a minus takes one step of many. Others may say `data-repeats`. */
const STEPPERS = `[data-repeats], .mantine-NumberInput-control, .mantine-ActionIcon-root:has(${STEP_ICONS.map((name) => `.lucide-${name}`).join()})`;
/** Here Enter moves on or breaks a line. */
const TYPING = '.ag-root-wrapper, textarea';
/** Windows' own time for a double click. */
const MS_BETWEEN_PRESSES = 500;

const closest = ({ target }: Event, selector: string): Element | null =>
  target instanceof Element ? target.closest(selector) : null;

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const isSuccessor = (element: Element, gone?: Element): boolean =>
  gone?.isConnected === false && gone.textContent === element.textContent;

export function actOnce(): void {
  let clicked: Element | null = null;
  let entered: { target: Element; at: number } | null = null;

  function onMouse(event: MouseEvent): void {
    // `detail` counts the clicks in a row, and is 0 for one that a key made.
    if (event.detail === 1 && event.type === 'click') clicked = closest(event, ACTIONS);
    else if (event.detail === 1 && event.type === 'mousedown') clicked = entered = null;
    else if (event.detail > 1 && clicked && closest(event, STEPPERS) !== clicked) drop(event);
  }

  function onKey(event: KeyboardEvent): void {
    const { key, target, repeat, timeStamp } = event;
    if (key !== 'Enter' || !(target instanceof Element) || closest(event, STEPPERS)) {
      entered = null;
      return;
    }
    const isSoon = entered !== null && timeStamp - entered.at < MS_BETWEEN_PRESSES;
    // The next row's button may have taken the first one's place, and its focus.
    const isAgain = isSoon && (entered?.target === target || isSuccessor(target, entered?.target));
    if (isAgain || (repeat && entered)) drop(event);
    else entered = closest(event, TYPING) ? null : { target, at: timeStamp };
  }

  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, onMouse, true);
  addEventListener('keydown', onKey, true);
  addEventListener('input', () => (entered = null), true);
}
