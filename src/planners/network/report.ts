/** A plan in words and in worksheets. */
import { nameOf, sum } from '../../core/collections.ts';
import type { Place } from '../../core/legs.ts';
import { TOLERANCE, type Worksheet } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import type { Translate } from '../../core/text/message.ts';
import { type Line, volumeOf } from './model.ts';
import type { NetworkPlan } from './plan.ts';
import type { networkText } from './text/en.ts';
import { type AlternativeView, COST_PARTS, type PlanView, type SiteView } from './view.ts';

const MOST_LISTED = 60;

/** What is proven of the cost; empty if nothing is. The gap is rounded up, so that it stays true. */
export function proofText({ gap }: PlanView, t: Translate): string {
  if (gap === null) return '';
  return gap <= 0 ? t('network.optimal') : t('network.withinGap', { gap: Math.ceil(gap * 1000) / 1000 });
}

export const namesOf = (places: readonly Place[]): string => places.map(nameOf).join(', ');

export function changeText({ opens, closes }: AlternativeView, t: Translate): string {
  const key = opens.length === 0 ? 'without' : closes.length === 0 ? 'also' : 'instead';
  return t(`network.${key}`, { opens: namesOf(opens), closes: namesOf(closes) });
}

export const cargoText = ({ product, quantity }: Omit<Line, 'place'>, t: Translate): string =>
  t('format.times', { number: quantity, name: nameOf(product) });

export const usedText = ({ volume, capacity }: SiteView, t: Translate): string =>
  t(capacity === Infinity ? 'network.usedUnlimited' : 'network.used', { volume, capacity });

export const statusText = ({ status, isOpen, lack }: SiteView, t: Translate): string =>
  t(`network.status.${status ?? (isOpen ? 'chosen' : (lack ?? 'unchosen'))}`);

/** What the best plan that decides otherwise about the site costs more; empty if none is known. */
export function caseFor({ place, isOpen, lack }: SiteView, { alternatives }: PlanView, t: Translate): string {
  if (lack) return t(`network.status.${lack}`);
  const other = alternatives.find(({ open }) => open.includes(place.id) !== isOpen);
  return other ? t(isOpen ? 'network.bestWithout' : 'network.bestWith', { extra: other.extra }) : '';
}

/** For a plan that leaves demand unmet. */
export function verdictText({ shortages, unplanned }: NetworkPlan, t: Translate): string {
  const verdict = shortages.some(({ proven }) => proven) ? 'impossible' : 'incomplete';
  return `${t(`network.summary.${verdict}`)} ${t('network.summary.left', { count: unitsIn(unplanned) })}`;
}

export const unitsIn = (lines: readonly { quantity: number }[]): number => sum(lines, (line) => line.quantity);

export const shortageTexts = ({ shortages }: NetworkPlan, t: Translate): string[] =>
  shortages.map(({ why }) => t(why.key, why.params));

/** What is short, and why more than that stays undelivered, if it does. */
export function causeTexts({ problem, plan, unplanned }: PlanView, t: Translate): string[] {
  const short = (isOfSupply: boolean): number =>
    sum(plan.shortages, ({ of, by }) => ((of === 'supply') === isOfSupply ? by : 0)) + TOLERANCE;
  const isMoreLeft =
    plan.shortages.every(({ of }) => of !== 'time') &&
    unitsIn(unplanned) > short(true) &&
    sum(unplanned, volumeOf) > short(false);
  const why = problem.settings.split_deliveries ? 'network.summary.moreLeft' : 'network.summary.wholeLines';
  return [...shortageTexts(plan, t), ...(isMoreLeft ? [t(why)] : [])];
}

export const undeliveredTexts = ({ unplanned }: PlanView, t: Translate): string[] =>
  unplanned.map((line) => t('network.summary.unplanned', { place: nameOf(line.place), cargo: cargoText(line, t) }));

export function summaryLines(view: PlanView, t: Translate): string[] {
  const { plan, open, sites, routes, alternatives, unplanned, opening, vehicles, driving } = view;
  const ofSite = (site: SiteView): string[] => [
    t('network.summary.site', {
      site: nameOf(site.place),
      used: usedText(site, t),
      customers: t('network.customers', { count: site.customers }),
      routes: t('network.routes', { count: site.routes.length }),
      cost: site.cost,
    }),
    ...(routes.length > MOST_LISTED ? [] : site.routes).map(({ number, kind, vehicle, fill, cost, stops }) => {
      const path = stops.map((stop) => stop.place.id).join(' > ');
      return t('network.summary.route', {
        number,
        kind: t(`network.kind.${kind}`),
        vehicle: nameOf(vehicle),
        fill,
        cost,
        path,
      });
    }),
  ];
  const paragraphs = [
    unplanned.length > 0 ? [verdictText(plan, t), ...causeTexts(view, t)] : [],
    [
      [t('network.summary.cost', { cost: plan.cost }), proofText(view, t)].filter(Boolean).join(': '),
      t('network.summary.parts', { opening, vehicles, driving }),
      t('network.summary.open', {
        open: open.length,
        count: sites.length,
        routes: t('network.routes', { count: routes.length }),
        fill: view.meanFill,
      }),
    ],
    open.flatMap(ofSite),
    alternatives.map((other) => t('network.summary.alternative', { change: changeText(other, t), extra: other.extra })),
    undeliveredTexts(view, t),
  ];
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

type Heading = keyof typeof networkText.heading;
type Field<Item> = [heading: Heading, value: (item: Item) => Cell, format?: 'decimal'];

const percent = (share: number | null): Cell => (share === null ? null : share * 100);

export function planWorksheets(view: PlanView, t: Translate): Worksheet[] {
  const sheet = <Item>(name: Heading, items: Item[], fields: Field<Item>[]): Worksheet => ({
    name: t(`network.heading.${name}`),
    columns: fields.map(([heading, , format]) => ({ header: t(`network.heading.${heading}`), format })),
    rows: items.map((item) => fields.map(([, value]) => value(item))),
  });
  const parts = COST_PARTS.map((part): Field<PlanView | AlternativeView> => [part, (item) => item[part], 'decimal']);
  const lineFields: Field<Line>[] = [
    ['place', ({ place }) => place.id],
    ['placeName', ({ place }) => place.name],
    ['product', ({ product }) => product.id],
    ['productName', ({ product }) => product.name],
    ['quantity', ({ quantity }) => quantity],
  ];
  const cargo = view.routes.flatMap((route) =>
    route.stops.flatMap((stop, index) => stop.cargo.map((line) => ({ ...line, route, index }))),
  );
  const unmet = [
    sheet('shortages', causeTexts(view, t), [['reason', (text) => text]]),
    sheet('unplanned', view.unplanned, lineFields),
  ];
  return [
    sheet(
      'summary',
      [view],
      [
        ['cost', ({ plan }) => plan.cost, 'decimal'],
        ...parts,
        ['lowerBound', ({ plan }) => plan.lowerBound, 'decimal'],
        ['gapPercent', ({ gap }) => percent(gap), 'decimal'],
        ['openSites', ({ open }) => namesOf(open.map((site) => site.place))],
        ['routes', ({ routes }) => routes.length],
      ],
    ),
    ...(view.unplanned.length > 0 ? unmet : []),
    sheet('sites', view.sites, [
      ['site', ({ place }) => place.id],
      ['siteName', ({ place }) => place.name],
      ['status', (site) => statusText(site, t)],
      ['openCost', (site) => site.openCost, 'decimal'],
      ['capacity', ({ capacity }) => (capacity === Infinity ? null : capacity), 'decimal'],
      ['volume', (site) => site.volume, 'decimal'],
      ['fillPercent', (site) => percent(site.fill), 'decimal'],
      ['customers', (site) => site.customers],
      ['routes', (site) => site.routes.length],
      ['cost', (site) => site.cost, 'decimal'],
    ]),
    sheet('alternatives', view.alternatives, [
      ['change', (other) => changeText(other, t)],
      ['extra', (other) => other.extra, 'decimal'],
      ['cost', (other) => other.cost, 'decimal'],
      ...parts,
      ['openSites', (other) => other.open.join(', ')],
    ]),
    sheet('routes', view.routes, [
      ['route', (route) => route.number],
      ['site', (route) => route.site.place.id],
      ['siteName', (route) => route.site.place.name],
      ['kind', (route) => t(`network.kind.${route.kind}`)],
      ['vehicleType', (route) => route.vehicle.id],
      ['vehicleName', (route) => route.vehicle.name],
      ['stops', (route) => route.stops.length],
      ['volume', (route) => route.volume, 'decimal'],
      ['fillPercent', (route) => percent(route.fill), 'decimal'],
      ['km', (route) => route.km, 'decimal'],
      ['minutes', (route) => route.minutes, 'decimal'],
      ['cost', (route) => route.cost, 'decimal'],
    ]),
    sheet('stops', cargo, [
      ['route', ({ route }) => route.number],
      ['site', ({ route }) => route.site.place.id],
      ['kind', ({ route }) => t(`network.kind.${route.kind}`)],
      ['stop', ({ index }) => index + 1],
      ...lineFields,
    ]),
  ];
}
