import { SegmentedControl, Stack, Switch, Text, TextInput, Title, useMantineColorScheme } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { StoredRow } from '../../../domain/api.ts';
import { allSettings } from '../../../domain/tables/catalog.ts';
import { parseCell, writeCell } from '../../../domain/tables/cells.ts';
import { act } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { LogoField } from './LogoField.tsx';

export function SettingsScreen(): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const status = useCore('site.status', { day });
  const rows = useCore('tables.read', { table: 'settings', day });
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  if (!rows || !status) return null;
  return (
    <Stack maw={620} p="xs">
      <Title order={2} size="h5">
        {t('app.settings.planning')}
      </Title>
      {Object.keys(allSettings).map((name) => (
        <SettingField key={name} name={name} stored={rows.find((row) => row.cells.key === name)} />
      ))}
      <Title order={2} size="h5" mt="sm">
        {t('app.settings.appearance')}
      </Title>
      <SegmentedControl
        w="fit-content"
        value={colorScheme}
        onChange={setColorScheme}
        data={(['auto', 'light', 'dark'] as const).map((value) => ({
          value,
          label: t(`app.settings.scheme.${value}`),
        }))}
      />
      <Text size="sm" c="dimmed" mt="sm">
        {t('app.settings.about', { version: status.version, folder: status.dataFolder })}
      </Text>
    </Stack>
  );
}

function SettingField({ name, stored }: { name: string; stored: StoredRow | undefined }): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const setting = allSettings[name];
  const saved = String(stored?.cells.value ?? '');
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed ?? saved;
  const parsed = parseCell(setting, text);
  const field = { label: t(`setting.${name}.label`), description: t(`setting.${name}.help`) };

  function save(value: string): void {
    if (value === saved) return;
    if (value !== '')
      act('tables.save', {
        table: 'settings',
        day,
        rows: [{ rowId: stored?.rowId ?? null, cells: { key: name, value } }],
      });
    else if (stored) act('tables.delete', { table: 'settings', rowIds: [stored.rowId] });
  }

  function commit(): void {
    if ('expected' in parsed) return;
    save(text.trim());
    setTyped(null);
  }

  if (name === 'site_logo') return <LogoField {...field} value={saved} onChange={save} />;
  if (setting.kind === 'flag') {
    const isOn = ('value' in parsed ? parsed.value : null) ?? setting.default;
    return (
      <Switch
        {...field}
        checked={isOn === true}
        onChange={(event) => save(writeCell(setting, event.currentTarget.checked))}
      />
    );
  }
  return (
    <TextInput
      {...field}
      placeholder={writeCell(setting, setting.default)}
      value={text}
      error={'expected' in parsed && t(parsed.expected.key, parsed.expected.params)}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && commit()}
    />
  );
}
