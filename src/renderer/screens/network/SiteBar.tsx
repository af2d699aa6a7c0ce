import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { caseFor } from '../../../planners/network/report.ts';
import type { PlanView, SiteView } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import type { Forcing } from './useForcing.ts';

const CHOICES = ['free', 'open', 'closed'] as const;

export function SiteBar({ view, site, forcing }: { view: PlanView; site: SiteView; forcing: Forcing }): ReactNode {
  const t = useText();
  const { id } = site.place;
  const costs =
    site.isOpen && t('network.screen.siteCosts', { opening: site.openCost, routes: site.cost - site.openCost });
  return (
    <div className="network-bar site-bar">
      <span>
        <b>
          <bdi>{nameOf(site.place)}</bdi>
        </b>{' '}
        {inRow([costs, caseFor(site, view, t)], t)}
      </span>
      <SegmentedControl
        size="xs"
        flex="none"
        aria-label={t('network.heading.status')}
        disabled={!forcing.statuses.has(id)}
        value={forcing.statuses.get(id) ?? 'free'}
        onChange={(choice) =>
          forcing.force((other, status) => (other !== id ? status : choice === 'free' ? null : choice))
        }
        data={CHOICES.map((value) => ({ value, label: t(`network.screen.force.${value}`) }))}
      />
    </div>
  );
}
