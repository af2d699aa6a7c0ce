import { Slider, type SliderProps } from '@mantine/core';
import { type ReactNode, useRef } from 'react';

/** Calls `onChangeEnd` once for a key that is held down, as for a drag, so that either is one step of undo. */
export function GestureSlider({ onChangeEnd, ...props }: SliderProps): ReactNode {
  const held = useRef<{ value?: number } | null>(null);
  function letGo(): void {
    const value = held.current?.value;
    held.current = null;
    if (value !== undefined) onChangeEnd?.(value);
  }
  return (
    <div onKeyDownCapture={() => (held.current ??= {})} onKeyUp={letGo} onBlur={letGo} onPointerDownCapture={letGo}>
      <Slider
        {...props}
        onChangeEnd={(value) => (held.current ? (held.current.value = value) : onChangeEnd?.(value))}
      />
    </div>
  );
}
