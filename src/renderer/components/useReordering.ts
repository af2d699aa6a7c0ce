import { type HTMLAttributes, useState } from 'react';

/** Lets the items of a list be dragged onto one another. Returns the attributes of the item at an index. */
export function useReordering(
  isEnabled: boolean,
  move: (from: number, to: number) => void,
): (index: number) => HTMLAttributes<HTMLElement> {
  const [drag, setDrag] = useState<{ from: number; to: number } | null>(null);
  return (index) => ({
    draggable: isEnabled,
    'data-drop': drag?.to === index && drag.from !== index ? (index < drag.from ? 'before' : 'after') : undefined,
    onDragStart(event) {
      event.dataTransfer.setData('application/x-dockplan-index', String(index));
      setDrag({ from: index, to: index });
    },
    onDragOver(event) {
      if (!drag) return;
      event.preventDefault();
      if (drag.to !== index) setDrag({ ...drag, to: index });
    },
    onDrop() {
      if (drag && drag.from !== index) move(drag.from, index);
      setDrag(null);
    },
    onDragEnd: () => setDrag(null),
  });
}
