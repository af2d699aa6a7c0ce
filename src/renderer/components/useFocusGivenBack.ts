import { useEffect, useState } from 'react';

/** For a dialog that is open for as long as it is drawn: Mantine returns the focus only from one that stays drawn. */
export function useFocusGivenBack(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body)
        opener.focus({ preventScroll: true });
    },
    [opener],
  );
}
