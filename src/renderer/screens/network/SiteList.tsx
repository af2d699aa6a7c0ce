import { Button } from '@mantine/core';
import { Ban, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { statusText, usedText } from '../../../planners/network/report.ts';
import type { PlanView, SiteView } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import { stepWithArrows } from '../../components/arrow-keys.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { FillBar } from './bars.tsx';
import type { Forcing } from './useForcing.ts';

interface Props {
  view: PlanView;
  selected: SiteView | undefined;
  forcing: Forcing;
  onSite: (id: string | null) => void;
}

export function SiteList({ view, selected, forcing, onSite }: Props): ReactNode {
  const t = useText();
  return (
    <div className="column panel">
      <div
        className="site-list fill"
        role="group"
        aria-label={t('network.heading.sites')}
        onKeyDown={(event) => stepWithArrows(event)?.click()}
      >
        <button type="button" aria-pressed={!selected} onClick={() => onSite(null)}>
          <b>{t('network.screen.allSites')}</b>
          <small>{t('network.screen.siteHint')}</small>
        </button>
        {[...view.open, ...view.sites.filter((site) => !site.isOpen)].map((site) => (
          <SiteItem
            key={site.place.id}
            site={site}
            status={forcing.statuses.get(site.place.id) ?? null}
            isSelected={site === selected}
            onClick={() => onSite(site.place.id)}
          />
        ))}
      </div>
      {[...forcing.statuses.values()].some(Boolean) && (
        <Button size="xs" variant="default" m={6} flex="none" onClick={() => forcing.force(() => null)}>
          {t('network.screen.freeAll')}
        </Button>
      )}
    </div>
  );
}

interface ItemProps {
  site: SiteView;
  status: SiteView['status'];
  isSelected: boolean;
  onClick: () => void;
}

function SiteItem({ site, status, isSelected, onClick }: ItemProps): ReactNode {
  const t = useText();
  const ref = useRevealed<HTMLButtonElement>(isSelected);
  const { place, isOpen, fill, colour } = site;
  const Icon = status === 'open' ? Lock : Ban;
  const details = isOpen
    ? [usedText(site, t), t('network.customers', { count: site.customers })]
    : [statusText(site, t), t('network.screen.opensFor', { cost: site.openCost })];
  return (
    <button ref={ref} type="button" aria-pressed={isSelected} data-open={isOpen} onClick={onClick}>
      <span className="site-name">
        <i className="site-mark" style={isOpen ? { background: colour, borderColor: colour } : undefined} />
        <bdi title={nameOf(place)}>{nameOf(place)}</bdi>
        {status && <Icon size={13} aria-label={t(`network.status.${status}`)} />}
        {isOpen && fill !== null && t('format.percent', { value: fill })}
      </span>
      {isOpen && fill !== null && <FillBar share={fill} colour={colour} />}
      <small>{inRow(details, t)}</small>
    </button>
  );
}
