import { Button, Group, SegmentedControl } from '@mantine/core';
import { MapPin } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Table } from '../../../core/tables/declare.ts';
import { placesTable, settingsTable } from '../../../core/tables/site.ts';
import { allTables, commonTables, tableNamed } from '../../../planners/all/tables.ts';
import { allPlanners } from '../../../planners/index.ts';
import { useText } from '../../app/text.ts';
import { TableEditor } from '../../components/editor/TableEditor.tsx';
import { TableTabs } from '../../components/editor/TableTabs.tsx';
import { PlacesMap } from './PlacesMap.tsx';

const siteTables = allTables.filter((table) => table.scope === 'site' && table !== settingsTable);
const isCommon = (table: Table): boolean => commonTables.includes(table);

/** The tables that several planners read come first, then each planner's own. */
const groups = [
  { label: 'app.settings.site' as const, tables: siteTables.filter(isCommon) },
  ...allPlanners.map((planner) => ({
    label: `screen.${planner.name}` as const,
    tables: siteTables.filter((table) => !isCommon(table) && planner.tables.includes(table)),
  })),
].filter((group) => group.tables.length > 0);

export function SiteScreen(): ReactNode {
  const t = useText();
  const [name, setName] = useState<string>(placesTable.name);
  const group = groups.findIndex(({ tables }) => tables.includes(tableNamed(name)));
  return (
    <>
      <Group gap="md" wrap="nowrap">
        <TableTabs tables={groups[group].tables} name={name} onChange={setName} />
        <SegmentedControl
          size="xs"
          value={String(group)}
          onChange={(index) => setName(groups[Number(index)].tables[0].name)}
          data={groups.map(({ label }, index) => ({ value: String(index), label: t(label) }))}
        />
      </Group>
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
