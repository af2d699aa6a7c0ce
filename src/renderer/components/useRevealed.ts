import { type RefObject, useEffect, useRef } from 'react';

/** Scrolls an element into view when it becomes the selected one, wherever it was picked. */
export function useRevealed<Target extends HTMLElement>(isSelected: boolean): RefObject<Target | null> {
  const element = useRef<Target>(null);
  useEffect(() => {
    if (isSelected) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);
  return element;
}
