import { SegmentedControl, Stack, Text, Title, useMantineColorScheme } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { displaySettings } from '../../../core/tables/display-settings.ts';
import { commonSettings } from '../../../core/tables/sheet-settings.ts';
import { daySettings } from '../../../planners/day/settings.ts';
import { allPlanners } from '../../../planners/index.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { SettingFields } from '../../components/settings/SettingFields.tsx';
import { Backups } from './Backups.tsx';

export function SettingsScreen(): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const status = useCore('site.status', { day });
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  if (!status) return null;
  return (
    <Stack p="xs">
      <Title order={2} size="h5">
        {t('app.settings.site')}
      </Title>
      <SettingFields settings={commonSettings} />
      <Title order={2} size="h5" mt="sm">
        {t('app.settings.appearance')}
      </Title>
      <SettingFields settings={displaySettings} />
      <SegmentedControl
        w="fit-content"
        value={colorScheme}
        onChange={setColorScheme}
        data={(['auto', 'light', 'dark'] as const).map((value) => ({
          value,
          label: t(`app.settings.scheme.${value}`),
        }))}
      />
      <Title order={2} size="h5" mt="sm">
        {t('day.title')}
      </Title>
      <SettingFields settings={daySettings} />
      {allPlanners.map((planner) => (
        <Fragment key={planner.name}>
          <Title order={2} size="h5" mt="sm">
            {t(`screen.${planner.name}`)}
          </Title>
          <SettingFields settings={planner.settings} />
        </Fragment>
      ))}
      <Title order={2} size="h5" mt="sm">
        {t('backup.title')}
      </Title>
      <Backups />
      <Text size="sm" c="dimmed" mt="sm">
        {t('app.settings.about', { version: status.version, folder: status.dataFolder })}
      </Text>
    </Stack>
  );
}
