import { type InputWrapperProps, Loader, NativeSelect, Switch, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { describeError, InputError } from '../../../core/fault.ts';
import { parseCell, writeCell } from '../../../core/tables/cells.ts';
import type { Column, Table } from '../../../core/tables/declare.ts';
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
  const [saved, save, store] = useSetting(name);
  if (saved === undefined) return null;
  const parsed = parseCell(setting, saved);
  const value = ('value' in parsed ? parsed.value : null) ?? setting.default;
  const field = { label: t(`setting.${name}.label`), description: t(`setting.${name}.help`) };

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
  return <TypedField {...field} placeholder={defaultText(setting, t)} saved={saved} store={store} />;
}

interface TypedProps {
  label: string;
  description: string;
  placeholder: string;
  saved: string;
  store: (text: string) => Promise<void>;
}

/** The core reads the text. Until it is stored the field shows that it waits, or why it was not. */
function TypedField({ saved, store, ...field }: TypedProps): ReactNode {
  const t = useText();
  const [typed, setTyped] = useState<string | null>(null);
  const [isWaiting, setWaiting] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);

  async function commit(): Promise<void> {
    if (typed === null || isWaiting) return;
    setWaiting(true);
    try {
      await store(typed.trim());
      setTyped(null);
      setFailure(null);
    } catch (error) {
      const message = error instanceof InputError ? error.faults[0].message : undefined;
      setFailure(message ? t(message.key, message.params) : describeError(error, t));
    }
    setWaiting(false);
  }

  return (
    <TextInput
      {...field}
      inputWrapperOrder={HELP_BELOW}
      value={typed ?? saved}
      readOnly={isWaiting}
      rightSection={isWaiting && <Loader size={14} />}
      error={failure && t('app.editor.notStored', { text: failure })}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={() => void commit()}
      onKeyDown={(event) => event.key === 'Enter' && void commit()}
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
