/** The milk runs on days that use most rules of a truck's whole day at once. */
import type { MilkrunPlan } from '../src/planners/milkrun/plan.ts';
import { money, type Part, percent, type Row } from './parts.ts';
import { measure, type Measured } from './plan-files.ts';

/** It throws unless the plan is complete. */
const planDay = (name: string, seconds: number): Promise<Measured<MilkrunPlan>> =>
  measure('milkrun', `../shared/cases/${name}`, '--time-limit', seconds, '--threads', 2);

async function againstAMinute(name: string): Promise<Row[]> {
  const costs: number[] = [];
  for (const seconds of [2, 10, 60]) costs.push((await planDay(name, seconds)).plan.cost);
  const [quick, usual, long] = costs;
  const measured = `${money(quick)} in 2 s; ${money(usual)} in 10 s, ${percent(usual / long - 1)} over ${money(long)}`;
  return [[name, 'Complete in 2 s; in 10 s within 2% of the plan of 60 s', measured, usual <= 1.02 * long]];
}

async function manyShops(): Promise<Row[]> {
  const { plan, firstPlanSeconds, megabytes } = await planDay('shops-1500', 60);
  const measured = `${money(plan.cost)} on ${plan.trucks?.length} trucks; first plan in ${firstPlanSeconds.toFixed(1)} s; ${megabytes.toFixed(0)} MB`;
  return [['shops-1500, 60 s', 'Complete; < 1 GB', measured, megabytes < 1000]];
}

export const DAY_PARTS: Record<string, Part> = {
  'rounds-120': () => againstAMinute('rounds-120'),
  'shops-150': () => againstAMinute('shops-150'),
  'shops-1500': manyShops,
};
