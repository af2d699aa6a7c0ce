import { Button, SegmentedControl, Tabs } from '@mantine/core';
import { MapPin } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { allTables, tableNamed } from '../../../domain/tables/catalog.ts';
import { placesTable, settingsTable } from '../../../domain/tables/site.ts';
import { useText } from '../../app/text.ts';
import { TableEditor } from '../../components/editor/TableEditor.tsx';
import { PlacesMap } from './PlacesMap.tsx';

const tables = allTables.filter((table) => table.scope === 'site' && table !== settingsTable);

export function SiteScreen(): ReactNode {
  const t = useText();
  const [name, setName] = useState<string>(placesTable.name);
  return (
    <>
      <Tabs value={name} onChange={(value) => value && setName(value)}>
        <Tabs.List>
          {tables.map((table) => (
            <Tabs.Tab key={table.name} value={table.name}>
              {t(`table.${table.name}.label`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
      </Tabs>
      {name === placesTable.name ? <PlacesEditor /> : <TableEditor key={name} table={tableNamed(name)} />}
    </>
  );
}

function PlacesEditor(): ReactNode {
  const t = useText();
  const [kind, setKind] = useState('');
  const [hasMap, setHasMap] = useState(false);
  const only = useMemo(() => (kind ? { column: 'kind', value: kind } : undefined), [kind]);
  const kinds = placesTable.columns.kind.choices.map((value) => ({ value, label: t(`app.kind.${value}`) }));
  return (
    <TableEditor
      table={placesTable}
      only={only}
      renderAside={(rows, picked, change) => hasMap && <PlacesMap rows={rows} picked={picked} onPlace={change} />}
    >
      <SegmentedControl
        size="xs"
        value={kind}
        onChange={setKind}
        data={[{ value: '', label: t('app.editor.allKinds') }, ...kinds]}
      />
      <Button
        size="xs"
        variant={hasMap ? 'filled' : 'default'}
        aria-pressed={hasMap}
        leftSection={<MapPin size={15} />}
        onClick={() => setHasMap(!hasMap)}
      >
        {t('app.editor.map')}
      </Button>
    </TableEditor>
  );
}
