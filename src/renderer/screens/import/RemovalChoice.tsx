import { Checkbox, Chip, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ImportPreview, Removal } from '../../../contract/import.ts';
import { useText } from '../../app/text.ts';

interface Props {
  preview: ImportPreview;
  removal: Removal;
  onChange: (removal: Partial<Removal>) => void;
}

/** Which of the stored rows that the files lack are to go. */
export function RemovalChoice({ preview: { days, replacedDays, otherLines }, removal, onChange }: Props): ReactNode {
  const t = useText();
  const replacesDay = removal.mode === 'replaceDay';
  if (days.length === 0 && otherLines === 0) return null;
  return (
    <Group gap="xs" className="import-tabs">
      {days.length > 0 && (
        <Checkbox
          me="md"
          label={t('import.replaceDay')}
          checked={replacesDay}
          onChange={(event) => onChange({ mode: event.currentTarget.checked ? 'replaceDay' : 'merge' })}
        />
      )}
      {replacesDay && days.length > 1 && (
        <Chip.Group
          multiple
          value={removal.replacedDays ?? replacedDays}
          onChange={(chosen) => onChange({ replacedDays: chosen })}
        >
          <Text size="sm">{t('preview.onDays')}</Text>
          {days.map((day) => (
            <Chip key={day} size="xs" value={day}>
              {t('format.shortDay', { value: day })}
            </Chip>
          ))}
        </Chip.Group>
      )}
      {otherLines > 0 && (
        <Checkbox
          label={t('preview.replaceLines', { count: otherLines })}
          checked={removal.replacesLines ?? false}
          onChange={(event) => onChange({ replacesLines: event.currentTarget.checked })}
        />
      )}
    </Group>
  );
}
