import { Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { changeText, proofText, unitsIn } from '../../../planners/network/report.ts';
import { COST_PARTS, type PlanView } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import { Figure } from '../../components/Figure.tsx';
import { CostBar, PartMark } from './bars.tsx';

export function Headline({ view, isOutOfDate }: { view: PlanView; isOutOfDate: boolean }): ReactNode {
  const t = useText();
  const { plan, open, sites, routes, alternatives, unplanned } = view;
  const next = alternatives.at(0);
  return (
    <Group gap="xs" wrap="nowrap" align="stretch" className="network-headline">
      <Figure
        label={t('network.heading.cost')}
        value={t('format.whole', { value: plan.cost })}
        detail={!isOutOfDate && proofText(view, t)}
      />
      <Paper withBorder px="sm" py={6} flex="1 0 auto" role="group" aria-label={t('network.screen.parts')}>
        <Group justify="space-between" wrap="nowrap" mb={8}>
          {COST_PARTS.map((part) => (
            <div key={part}>
              <Text size="xs" c="dimmed">
                <PartMark part={part} /> {t(`network.heading.${part}`)}
              </Text>
              <Text fz={18} fw={700} lh={1.45}>
                {t('format.whole', { value: view[part] })}
              </Text>
            </div>
          ))}
        </Group>
        <CostBar costs={view} whole={plan.cost} />
      </Paper>
      <Figure
        label={t('network.heading.openSites')}
        value={t('format.whole', { value: open.length })}
        detail={t('network.screen.ofCandidates', { count: sites.length })}
      />
      <Figure
        label={t('network.heading.routes')}
        value={t('format.whole', { value: routes.length })}
        detail={t('network.screen.meanFill', { fill: view.meanFill })}
      />
      {unplanned.length > 0 ? (
        <Figure
          label={t('network.heading.unplanned')}
          value={t('format.whole', { value: unitsIn(unplanned) })}
          colour="red"
          detail={t('network.screen.unplannedLines', { count: unplanned.length })}
        />
      ) : (
        <Figure
          label={t('network.screen.nextBest')}
          value={next ? t('format.signed', { value: next.extra }) : '–'}
          detail={
            next ? <span title={changeText(next, t)}>{changeText(next, t)}</span> : t('network.screen.noAlternative')
          }
        />
      )}
    </Group>
  );
}
