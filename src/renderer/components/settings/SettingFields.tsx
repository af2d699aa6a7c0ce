import { type InputWrapperProps, NativeSelect, Switch, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { parseCell, writeCell } from '../../../domain/tables/cells.ts';
import type { Column, Table } from '../../../domain/tables/declare.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { defaultText } from '../editor/shown-cell.ts';
import { LogoField } from './LogoField.tsx';
import { useSetting } from './useSetting.ts';

/** Keeps the fields of a row in line, however long their help. */
const HELP_BELOW: InputWrapperProps['inputWrapperOrder'] = ['label', 'input', 'error', 'description'];

export function SettingFields({ settings }: { settings: Table['columns'] }): ReactNode {
  return (
    <div className="setting-fields">
      {Object.entries(settings).map(([name, setting]) => (
        <SettingField key={name} name={name} setting={setting} />
      ))}
    </div>
  );
}

function SettingField({ name, setting }: { name: string; setting: Column }): ReactNode {
  const t = useText();
  const [saved, save] = useSetting(name);
  const [typed, setTyped] = useState<string | null>(null);
  if (saved === undefined) return null;
  const text = typed ?? saved;
  const parsed = parseCell(setting, text);
  const value = ('value' in parsed ? parsed.value : null) ?? setting.default;
  const field = { label: t(`setting.${name}.label`), description: t(`setting.${name}.help`) };

  function commit(): void {
    if ('expected' in parsed) return;
    save(writeCell(setting, parsed.value));
    setTyped(null);
  }

  if (name === 'site_logo') return <LogoField {...field} value={saved} onChange={save} />;
  if (setting.references) return <ReferenceField {...field} table={setting.references} value={saved} onChange={save} />;
  if (setting.kind === 'flag')
    return (
      <Switch
        {...field}
        checked={value === true}
        onChange={(event) => save(writeCell(setting, event.currentTarget.checked))}
      />
    );
  if (setting.choices)
    return (
      <NativeSelect
        {...field}
        inputWrapperOrder={HELP_BELOW}
        data={setting.choices.map((choice) => ({ value: choice, label: t(`choice.${choice}`) }))}
        value={String(value)}
        onChange={(event) => save(event.currentTarget.value)}
      />
    );
  return (
    <TextInput
      {...field}
      inputWrapperOrder={HELP_BELOW}
      placeholder={defaultText(setting, t)}
      value={text}
      error={'expected' in parsed && t(parsed.expected.key, parsed.expected.params)}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && commit()}
    />
  );
}

interface ReferenceProps {
  label: string;
  description: string;
  table: string;
  value: string;
  onChange: (id: string) => void;
}

function ReferenceField({ table, onChange, ...field }: ReferenceProps): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const rows = useCore('tables.read', { table, day, scenario }) ?? [];
  // A value that names no row stays in sight.
  const labels = new Map([
    [field.value, field.value],
    ['', t('day.noSite')],
    ...rows.map(({ cells }) => [String(cells.id), String(cells.name ?? cells.id)] as const),
  ]);
  return (
    <NativeSelect
      {...field}
      inputWrapperOrder={HELP_BELOW}
      data={[...labels].map(([value, label]) => ({ value, label }))}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
