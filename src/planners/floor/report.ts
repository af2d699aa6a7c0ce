/** A layout and its front in words, and as a workbook. */
import { nameOf } from '../../core/collections.ts';
import type { Result, Worksheet } from '../../core/planner.ts';
import { inRow } from '../../core/text/in-row.ts';
import type { Translate } from '../../core/text/message.ts';
import { detailsOf, type FloorDetails } from './front.ts';
import { type FloorPlan, OBJECTIVES, type Unplanned } from './plan.ts';
import { type FloorProblem, runsOf } from './problem.ts';
import { movesTo, moveTexts } from './rules/moves.ts';
import { movedFromToday, runName } from './rules/runs.ts';
import { missingPallets } from './rules/unplanned.ts';
import type { floorText } from './text/en.ts';
import { isComparable, type LayoutView, viewLayout, viewToday } from './view.ts';

type Heading = keyof typeof floorText.heading;

export const MEASURES = ['size', 'meanIdealDistance', 'spacing', 'diversification', 'hypervolume'] as const;

export const reasonText = ({ why, reason }: Unplanned, t: Translate): string =>
  why ? t(why.key, why.params) : (reason ?? '');

export function headlines(problem: FloorProblem, view: LayoutView, t: Translate): string[] {
  const { plan, used, shared, free, runs } = view;
  const valuesText = ({ distance, emptyPercent, satisfaction }: FloorPlan): string =>
    t('floor.report.values', { distance, empty: emptyPercent / 100, satisfaction });
  const today = viewToday(problem);
  const lines = [valuesText(plan), t('floor.report.locations', { used, shared, free })];
  if (today && isComparable(view, today)) lines.push(t('floor.report.today', { values: valuesText(today.plan) }));
  if (today) lines.push(t('floor.report.moves', { count: movedFromToday(problem, runs).length }));
  if (plan.unplanned.length > 0)
    lines.push(t('floor.report.missing', { count: plan.unplanned.length, pallets: missingPallets(problem, plan) }));
  return lines;
}

/** Empty if nothing is proven. */
export function boundsText({ bounds }: FloorDetails, t: Translate): string {
  const proven = OBJECTIVES.flatMap((name) => {
    const value = bounds[name];
    return value === undefined || (name === 'distance' && value === 0)
      ? []
      : t(`floor.report.bound.${name}`, { value });
  });
  return proven.length > 0 ? t('floor.report.bounds', { bounds: inRow(proven, t) }) : '';
}

export function summaryLines(problem: FloorProblem, plan: FloorPlan, t: Translate, result: Result): string[] {
  const view = viewLayout(problem, plan);
  const details = detailsOf(result);
  const { measures, isExact } = details;
  return [
    ...headlines(problem, view, t),
    ...plan.unplanned.map((entry) => t('desk.remark', { subject: entry.retailer, text: reasonText(entry, t) })),
    '',
    t(isExact ? 'floor.report.exactFront' : 'floor.report.front', { count: result.plans.length }),
    ...MEASURES.slice(1).map((name) => `  ${t(`floor.measure.${name}`)}: ${measures[name].toFixed(3)}`),
    ...(isExact ? [] : [boundsText(details, t)].filter(Boolean)),
    '',
    ...[...view.stands.values()].map(({ retailer: { id, name, demand_pallets }, run, score }) =>
      t('floor.report.stand', {
        retailer: name ? `${id} ${name}` : id,
        run: runName(run),
        count: demand_pallets,
        score,
      }),
    ),
  ];
}

export function planWorksheets(
  problem: FloorProblem,
  plan: FloorPlan,
  t: Translate,
  result: Result<FloorPlan>,
): Worksheet[] {
  const view = viewLayout(problem, plan);
  const decimals: Heading[] = ['distance', 'emptyPercent', 'satisfaction', 'score', 'metres', 'value'];
  const sheet = (name: Heading, headings: Heading[], rows: Worksheet['rows']): Worksheet => ({
    name: t(`floor.heading.${name}`),
    columns: headings.map((heading) => ({
      header: t(`floor.heading.${heading}`),
      format: decimals.includes(heading) ? 'decimal' : undefined,
    })),
    rows,
  });
  const layout = sheet(
    'layout',
    ['retailer', 'name', 'location', 'pallets', 'lane', 'cluster', 'score'],
    [...view.stands.values()].flatMap(({ retailer, run, pallets }) =>
      run.map(({ id, lane, cluster, index }, at) => [
        retailer.id,
        retailer.name,
        id,
        pallets[at],
        lane,
        cluster,
        retailer.scores[index],
      ]),
    ),
  );
  const others = [
    sheet(
      'locations',
      ['location', 'capacity', 'pallets', 'retailers', 'metres'],
      view.locations.map(({ location, pallets, shares, metres }) => [
        location.id,
        location.room,
        pallets,
        shares.map(({ stand }) => nameOf(stand.retailer)).join(', '),
        metres,
      ]),
    ),
    sheet(
      'moves',
      ['retailer', 'name', 'from', 'to', 'note'],
      movesTo(problem, view.runs).map((move) => {
        const { from, to, note } = moveTexts(move, t);
        return [
          move.retailer.id,
          move.retailer.name,
          move.from.length > 0 ? from : '',
          move.to.length > 0 ? to : '',
          note,
        ];
      }),
    ),
    sheet(
      'unplanned',
      ['retailer', 'name', 'pallets', 'reason'],
      plan.unplanned.map((entry) => {
        const retailer = problem.retailers.get(entry.retailer);
        return [entry.retailer, retailer?.name ?? null, retailer?.demand_pallets ?? null, reasonText(entry, t)];
      }),
    ),
    sheet(
      'front',
      [...OBJECTIVES, 'moves', 'chosen'],
      result.plans.map((each, index) => [
        ...OBJECTIVES.map((name) => each[name]),
        problem.today.size > 0 ? movedFromToday(problem, runsOf(problem, each.assignments)).length : null,
        index === result.chosen || null,
      ]),
    ),
    sheet(
      'measures',
      ['name', 'value'],
      MEASURES.map((name) => [t(`floor.measure.${name}`), detailsOf(result).measures[name]]),
    ),
  ];
  return [layout, ...others.filter(({ rows }) => rows.length > 0)];
}
