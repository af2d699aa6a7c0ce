import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { parseCell } from '../../../core/tables/cells.ts';
import type { Column } from '../../../core/tables/declare.ts';
import { readFigure } from '../../../core/text/figure.ts';
import { useText } from '../../app/text.ts';

interface Props extends Pick<Column, 'min' | 'max'> {
  label: string;
  /** Null shows an empty field. */
  value: number | null;
  isWhole?: boolean;
  /** It reports each valid value as it is typed, and not just on Enter and on leaving. */
  isLive?: boolean;
  onChange: (value: number) => void;
  /** Told, as it is typed, whether the text is refused, so that the last valid value is not used in its place. */
  onFault?: (isFaulty: boolean) => void;
}

/** As an import reads it. A point that is typed is decimal; `1,250` stays as it is, and is refused. */
function plain(text: string): string {
  const figure = readFigure(text, false);
  return figure?.label === '' && (figure.doubtful ?? '.') === '.' ? String(figure.value) : text;
}

export function NumberField({ label, value, isWhole, isLive, min, max, onChange, onFault }: Props): ReactNode {
  const t = useText();
  const [typed, setTyped] = useState<string | null>(null);
  const [typedOver, setTypedOver] = useState(value);
  if (typedOver !== value) {
    setTypedOver(value);
    // A drag or Undo has changed it.
    if (!isLive) setTyped(null);
  }
  const column: Column = { kind: isWhole ? 'integer' : 'number', label, help: '', required: true, min, max };
  const parsed = typed === null ? null : parseCell(column, plain(typed));

  function report(text: string): void {
    const read = parseCell(column, plain(text));
    onFault?.('expected' in read);
    if ('value' in read && read.value !== value) onChange(Number(read.value));
  }

  /** What is refused stays in view, with its reason. */
  function commit(): void {
    if (parsed && 'expected' in parsed) return;
    if (typed !== null) report(typed);
    setTyped(null);
  }

  return (
    <TextInput
      size="xs"
      label={label}
      inputMode="decimal"
      value={typed ?? value ?? ''}
      error={parsed && 'expected' in parsed && t(parsed.expected.key, parsed.expected.params)}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        if (isLive) report(currentTarget.value);
      }}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
    />
  );
}
