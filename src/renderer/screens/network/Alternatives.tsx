import { Button, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { changeText, namesOf } from '../../../planners/network/report.ts';
import { COST_PARTS, type PlanView } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import { CostBar, PartMark } from './bars.tsx';

export function Alternatives({ view, onUse }: { view: PlanView; onUse: (open: string[]) => void }): ReactNode {
  const t = useText();
  const { plan, alternatives } = view;
  const dearest = Math.max(plan.cost, ...alternatives.map(({ cost }) => cost));
  return (
    <div className="alternatives fill">
      <Table stickyHeader verticalSpacing={5} className="figures" aria-label={t('network.heading.alternatives')}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('network.heading.sites')}</Table.Th>
            {COST_PARTS.map((part) => (
              <Table.Th key={part}>
                <PartMark part={part} /> {t(`network.heading.${part}`)}
              </Table.Th>
            ))}
            <Table.Th>{t('network.heading.cost')}</Table.Th>
            <Table.Th>{t('network.heading.extra')}</Table.Th>
            <Table.Td />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          <Table.Tr className="chosen">
            <Table.Td>
              {t('network.screen.thisPlan', { sites: namesOf(view.open.map((site) => site.place)) })}
              <CostBar costs={view} whole={dearest} />
            </Table.Td>
            {COST_PARTS.map((part) => (
              <Table.Td key={part}>{t('format.whole', { value: view[part] })}</Table.Td>
            ))}
            <Table.Td>{t('format.whole', { value: plan.cost })}</Table.Td>
            <Table.Td colSpan={2} />
          </Table.Tr>
          {alternatives.map((other) => (
            <Table.Tr key={other.open.join()}>
              <Table.Td>
                {changeText(other, t)}
                <CostBar costs={other} whole={dearest} />
              </Table.Td>
              {COST_PARTS.map((part) => (
                <Table.Td key={part}>{t('format.signed', { value: other[part] - view[part] })}</Table.Td>
              ))}
              <Table.Td>{t('format.whole', { value: other.cost })}</Table.Td>
              <Table.Td fw={700}>{t('network.extra', { extra: other.extra, share: other.share })}</Table.Td>
              <Table.Td>
                <Button
                  size="compact-xs"
                  variant="default"
                  title={t('network.screen.useHint')}
                  onClick={() => onUse(other.open)}
                >
                  {t('network.screen.use')}
                </Button>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Text size="xs" c="dimmed" p="xs">
        {t(alternatives.length > 0 ? 'network.alternativesNote' : 'network.noAlternatives')}
      </Text>
    </div>
  );
}
