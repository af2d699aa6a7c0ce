import { NativeSelect, SegmentedControl, Tabs } from '@mantine/core';
import { Map as MapIcon, PackageX, Scale } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { nameOf } from '../../../core/collections.ts';
import type { NetworkPlan } from '../../../planners/network/plan.ts';
import { buildProblem } from '../../../planners/network/problem.ts';
import { causeTexts, verdictText } from '../../../planners/network/report.ts';
import { viewPlan } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import { Alternatives } from './Alternatives.tsx';
import { Headline } from './Headline.tsx';
import { NetworkMap } from './NetworkMap.tsx';
import { RouteTable } from './RouteTable.tsx';
import { SiteBar } from './SiteBar.tsx';
import { SiteList } from './SiteList.tsx';
import { Undelivered } from './Undelivered.tsx';
import { useForcing } from './useForcing.ts';

const KINDS = ['all', 'pickup', 'delivery'] as const;

export function NetworkResult({
  saved,
  planAgain,
}: {
  saved: DraftPlan;
  planAgain: (action?: string) => void;
}): ReactNode {
  const t = useText();
  const problem = useMemo(() => buildProblem(saved.input), [saved.input]);
  const plan = saved.file.plans[saved.file.chosen] as NetworkPlan;
  const view = useMemo(() => viewPlan(problem, plan), [problem, plan]);
  const forcing = useForcing();
  const [pickedTab, setTab] = useState<string | null>('map');
  // A plan that leaves demand unmet has no alternatives, so the two take turns.
  const otherTab = view.unplanned.length > 0 ? 'unplanned' : 'alternatives';
  const tab = pickedTab === 'map' ? 'map' : otherTab;
  const [siteId, setSiteId] = useState<string | null>(null);
  const [product, setProduct] = useState('');
  const [kind, setKind] = useState('all');
  const [routeNumber, setRouteNumber] = useState<number | null>(null);

  const site = view.sites.find(({ place }) => place.id === siteId);
  const routes = useMemo(
    () =>
      // A site that is not open has no routes of its own, and is best judged beside the others'.
      (site?.isOpen ? site.routes : view.routes).filter(
        (route) =>
          (kind === 'all' || route.kind === kind) &&
          (product === '' || route.stops.some(({ cargo }) => cargo.some((line) => line.product.id === product))),
      ),
    [view, site, product, kind],
  );
  const route = routes.find(({ number }) => number === routeNumber);
  const products = [...new Set(problem.demand.map((line) => line.product))];
  const onSite = (id: string | null): void => {
    setSiteId(id);
    setRouteNumber(null);
    setTab('map');
  };
  const onRoute = (number: number): void => setRouteNumber(number === routeNumber ? null : number);

  return (
    <>
      <Headline view={view} isOutOfDate={saved.isOutOfDate} />
      {view.unplanned.length > 0 && (
        <div className="shortages panel" role="alert" tabIndex={0}>
          <b>{verdictText(plan, t)}</b>
          {causeTexts(view, t).map((text) => (
            <div key={text}>{text}</div>
          ))}
        </div>
      )}
      <div className="network fill">
        <SiteList view={view} selected={site} forcing={forcing} onSite={onSite} />
        <div className="column panel">
          <div className="network-bar">
            <Tabs value={tab} onChange={setTab} me="auto">
              <Tabs.List>
                <Tabs.Tab value="map" py={10} leftSection={<MapIcon size={15} />}>
                  {t('network.screen.map')}
                </Tabs.Tab>
                <Tabs.Tab
                  value={otherTab}
                  py={10}
                  leftSection={
                    otherTab === 'unplanned' ? <PackageX size={15} color="var(--red-text)" /> : <Scale size={15} />
                  }
                >
                  {t(`network.heading.${otherTab}`)}
                </Tabs.Tab>
              </Tabs.List>
            </Tabs>
            {tab === 'map' && problem.supply && (
              <SegmentedControl
                size="xs"
                aria-label={t('network.heading.kind')}
                value={kind}
                onChange={setKind}
                data={KINDS.map((value) => ({ value, label: t(`network.screen.kinds.${value}`) }))}
              />
            )}
            {tab === 'map' && products.length > 1 && (
              <NativeSelect
                size="xs"
                maw={200}
                aria-label={t('network.heading.product')}
                value={product}
                onChange={(event) => setProduct(event.currentTarget.value)}
                data={[
                  { value: '', label: t('network.screen.allProducts') },
                  ...products.map((each) => ({ value: each.id, label: nameOf(each) })),
                ]}
              />
            )}
          </div>
          {tab === 'map' ? (
            <>
              {site && <SiteBar view={view} site={site} forcing={forcing} />}
              <NetworkMap {...{ problem, view, routes, route, site, onSite, onRoute }} statuses={forcing.statuses} />
              <RouteTable routes={routes} selected={route} onRoute={onRoute} />
            </>
          ) : tab === 'unplanned' ? (
            <Undelivered view={view} />
          ) : (
            <Alternatives
              view={view}
              onUse={(open) => forcing.force((id) => (open.includes(id) ? 'open' : 'closed'), planAgain)}
            />
          )}
        </div>
      </div>
    </>
  );
}
