/** The decision for whoever signs the lease: which sites, at what cost, and what the next best would cost more. */
import { nameOf, sum } from '../../../core/collections.ts';
import { type Block, type Cell, type Line, lines, pad, row, table, warningBox } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { REPORT_ID } from '../desk/index.ts';
import { type NetworkProblem, placesOf, volumeOf } from '../model.ts';
import { causeTexts, changeText, namesOf, proofText, undeliveredTexts, usedText, verdictText } from '../report.ts';
import { COST_PARTS, type PlanView } from '../view.ts';
import { networkDrawing } from './drawing.tsx';

const MOST_NAMED = 20;

const small = (text: string, isBold = false): Cell => [{ text, size: 'small', isBold }];
const title = (text: string): Line[] => [{ text, size: 'large', isBold: true }];

export function reportSheet(problem: NetworkProblem, view: PlanView, t: Translate): SheetContent {
  const { plan, open, sites, unplanned } = view;
  const decision: Line[] = [
    { text: t('network.sheet.decision', { open: open.length, count: sites.length }), size: 'large', isBold: true },
    {
      text: namesOf(open.slice(0, MOST_NAMED).map((site) => site.place)) + (open.length > MOST_NAMED ? '…' : ''),
      isBold: true,
    },
  ];
  return {
    id: REPORT_ID,
    title: t('network.sheet.report'),
    hasWarnings: unplanned.length > 0,
    blocks: [
      ...warningBox(verdictText(plan, t), [...causeTexts(view, t), ...undeliveredTexts(view, t)]),
      pad(lines(decision), 2),
      ...costs(view, t),
      networkDrawing(problem, view, t),
      ...openSites(view, t),
      ...(unplanned.length > 0 ? [] : alternatives(view, t)),
      pad(
        lines([
          ...title(t('network.sheet.basis')),
          ...basis(problem, view, t).map((text): Line => ({ text, size: 'small' })),
        ]),
        2,
      ),
    ],
  };
}

function costs(view: PlanView, t: Translate): Block[] {
  const { cost, lowerBound } = view.plan;
  const figure = (label: string, value: number): Cell => [
    { text: label, size: 'small' },
    { text: t('format.whole', { value }), size: 'large', isBold: true },
  ];
  const figures = [
    figure(t('network.heading.cost'), cost),
    ...COST_PARTS.map((part) => figure(t(`network.heading.${part}`), view[part])),
  ];
  const proof = lowerBound === null ? '' : t('network.sheet.proof', { bound: lowerBound, proof: proofText(view, t) });
  return [pad(row([47, 47, 47, 47], figures), 1.5, 'ruled'), pad(lines([{ text: proof, size: 'small' }]), 1)];
}

function alternatives(view: PlanView, t: Translate): Block[] {
  const note = t(view.alternatives.length > 0 ? 'network.alternativesNote' : 'network.noAlternatives');
  const rows = table(
    [...title(t('network.sheet.alternatives')), { text: note, size: 'small' }],
    [
      [t('network.heading.change'), 74],
      ...COST_PARTS.map((part): [string, number] => [t(`network.heading.${part}`), 24]),
      [t('network.heading.extra'), 42],
    ],
    view.alternatives.map((other) => [
      small(changeText(other, t)),
      ...COST_PARTS.map((part) => small(t('format.signed', { value: other[part] - view[part] }))),
      small(t('network.extra', { extra: other.extra, share: other.share }), true),
    ]),
  );
  return rows.length > 0 ? rows : [pad(lines([{ text: note }]), 2)];
}

function openSites({ open }: PlanView, t: Translate): Block[] {
  const whole = (value: number): Cell => small(t('format.whole', { value }));
  return table(
    title(t('network.heading.openSites')),
    [
      [t('network.heading.site'), 47],
      [t('network.heading.volume'), 37],
      [t('network.heading.full'), 14],
      [t('network.heading.customers'), 23],
      [t('network.heading.routes'), 17],
      [t('network.heading.opening'), 25],
      [t('network.heading.cost'), 25],
    ],
    open.map((site) => [
      small(nameOf(site.place), true),
      small(usedText(site, t)),
      small(site.fill === null ? '' : t('format.percent', { value: site.fill })),
      ...[site.customers, site.routes.length, site.openCost, site.cost].map(whole),
    ]),
  );
}

/** What the decision rests on. */
function basis({ demand, supply, settings }: NetworkProblem, view: PlanView, t: Translate): string[] {
  const { max_crossdocks, max_route_min, split_deliveries, single_supplier } = settings;
  const forced = (['open', 'closed'] as const).map((status) => {
    const places = view.sites.filter((site) => site.status === status).map((site) => site.place);
    return (
      places.length > 0 && t('network.sheet.forced', { status: t(`network.status.${status}`), sites: namesOf(places) })
    );
  });
  const rules = [
    t('network.sheet.demand', {
      volume: sum(demand, volumeOf),
      customers: t('network.customers', { count: placesOf(demand).length }),
    }),
    t('network.sheet.fleet', { routes: t('network.routes', { count: view.routes.length }), fill: view.meanFill }),
    max_crossdocks < Infinity && t('network.sheet.mostSites', { limit: max_crossdocks }),
    max_route_min < Infinity && t('network.sheet.longestRoute', { limit: max_route_min }),
    t(split_deliveries ? 'network.sheet.split' : 'network.sheet.noSplit'),
    t(
      !supply
        ? 'network.sheet.noPickups'
        : single_supplier
          ? 'network.sheet.singleSupplier'
          : 'network.sheet.severalSuppliers',
    ),
  ];
  return [rules.filter(Boolean).join(' '), ...forced.filter((text) => text !== false)];
}
