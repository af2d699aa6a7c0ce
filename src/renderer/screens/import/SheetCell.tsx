import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { PreviewCell } from '../../../contract/import.ts';
import { useText } from '../../app/text.ts';

interface Props {
  cell: PreviewCell;
  label: string;
  isFaulty: boolean;
  isRead: boolean;
  onMend: (text: string) => void;
}

/** A faulty cell is always open for typing, and any other opens on a click. */
export function SheetCell({ cell: { text, read, was }, label, isFaulty, isRead, onMend }: Props): ReactNode {
  const t = useText();
  const [isOpen, setOpen] = useState(false);

  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key === 'Escape') currentTarget.value = text;
    if (key === 'Escape' || key === 'Enter') currentTarget.blur();
  }

  if (isFaulty || isOpen) {
    return (
      <td className="import-open">
        <input
          key={text}
          dir="auto"
          size={Math.min(30, text.length + 1)}
          aria-label={label}
          aria-invalid={isFaulty}
          autoFocus={isOpen}
          defaultValue={text}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onKeyDown={onKeyDown}
          onBlur={({ currentTarget: { value } }) => {
            setOpen(false);
            if (value !== text) onMend(value);
          }}
        />
      </td>
    );
  }
  return (
    <td data-read={isRead} title={text.length > 30 ? text : undefined} onClick={() => setOpen(isRead)}>
      <bdi dir={/\p{L}/u.test(text) ? 'auto' : 'ltr'}>{text}</bdi>
      {read && <small>{t('import.readsAs', { value: read })}</small>}
      {was !== undefined && <mark>{was === '' ? t('import.wasEmpty') : t('import.was', { value: was })}</mark>}
    </td>
  );
}
