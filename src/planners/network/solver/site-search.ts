/** The stages of the search over sets of sites. Each process takes its own share of the sets. */
import { range } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import { Random } from '../../../toolkit/random.ts';
import type { SolverContext } from '../../../toolkit/solver.ts';
import { MOST_ALTERNATIVES } from '../plan.ts';
import { comparePlans, type IndexedPlan, isPickup, keyOf } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import type { Run } from './run.ts';
import { Annealing, type Temperatures } from './search/annealing.ts';
import { RoutePool } from './search/route-pool.ts';
import { SearchData } from './search/search-data.ts';
import { SiteSets } from './site-sets.ts';

const { race: RACE, neighbourSets: NEIGHBOUR_SETS, polish: POLISH, annealing: ANNEALING, pool: POOL } = PARAMETERS;

export class SiteSearch {
  readonly pool = new RoutePool();
  private readonly run: Run;
  private readonly data: SearchData;
  private readonly sets: SiteSets;
  private readonly random: Random;
  private readonly worker: number;
  private readonly workers: number;
  private readonly tried = new Set<string>();

  constructor(run: Run, { seed, worker, workers }: Pick<SolverContext, 'seed' | 'worker' | 'workers'>) {
    this.run = run;
    this.data = new SearchData(run.instance);
    this.sets = new SiteSets(this.data);
    this.random = new Random(seed, worker);
    this.worker = worker;
    this.workers = workers;
  }

  construct(budget: Budget): void {
    budget.enter('first plan');
    this.run.offer(new Annealing(this.data, this.sets.greedy(), [], this.random).best());
  }

  /** The most promising sets are searched briefly, then the better half for twice as long, and so on. */
  async race(budget: Budget): Promise<void> {
    const { run, data, sets } = this;
    budget.enter('ranking sets');
    const ranked = sets.explore(budget.part(RACE.ranking.share, RACE.ranking.iterations)).map(({ sites }) => sites);
    const roomy = ranked.filter((sites) => !sets.isShort(sites));
    const field = withEverySize(roomy.length > 0 ? roomy : ranked);
    budget.enter('race');
    let count = 1;
    while (count < RACE.mostEntrants && budget.affords(2 * count * Math.log2(2 * count) * this.iterationsToJudge()))
      count *= 2;
    const own = field
      .slice(0, count * this.workers)
      .filter((_, rank) => rank % this.workers === this.worker % field.length);
    for (const sites of field.slice(0, count * this.workers)) this.tried.add(keyOf(sites));

    let entrants = own.map((sites) => ({ sites, search: null as Annealing | null, best: run.best }));
    for (let rounds = Math.max(1, Math.ceil(Math.log2(own.length))); rounds > 0 && entrants.length > 0; rounds--) {
      const round = budget.part(1 / rounds);
      for (const [index, entrant] of entrants.entries()) {
        if (round.isOver()) break;
        const turn = round.part(1 / (entrants.length - index));
        entrant.search ??= new Annealing(data, entrant.sites, [], this.random);
        run.offer((entrant.best = await this.anneal(entrant.search, turn, ANNEALING.temperatures.race)));
      }
      // A plan that is all but complete may only need more time, as where the sites are exactly full.
      const penalisedCost = ({ cost, unmet }: IndexedPlan): number =>
        cost * (1 + (RACE.unmet.weight * unmet) / run.instance.totalVolume);
      const order =
        rounds > RACE.unmet.strictRounds && run.best.unmet === 0
          ? (one: IndexedPlan, other: IndexedPlan): number => penalisedCost(one) - penalisedCost(other)
          : comparePlans;
      entrants = entrants
        .filter(({ search }) => search)
        .sort((one, other) => order(one.best, other.best))
        .slice(0, Math.ceil(entrants.length / 2));
      await run.share();
    }
  }

  /** Tries the sets one step from the best, in case the estimates have misled. */
  async tryNeighbours(budget: Budget): Promise<void> {
    const { run, sets, tried } = this;
    budget.enter('neighbouring sets');
    for (let turns = this.turnsIn(budget); turns > 0 && !budget.isOver(); turns--) {
      const untried = sets
        .neighbours(run.best.open)
        .filter((sites) => !tried.has(keyOf(sites)) && (run.best.unmet > 0 || !sets.isShort(sites)));
      const ranked = sets
        .rankAll(this.random.shuffle(untried).slice(0, NEIGHBOUR_SETS.mostRanked))
        .map(({ sites }) => sites);
      // While demand is unmet, more sites are likelier to help than cheaper ones.
      if (run.best.unmet > 0) ranked.sort((one, other) => other.length - one.length);
      if (ranked.length === 0) return;
      for (const sites of ranked.slice(0, this.workers)) tried.add(keyOf(sites));
      await this.adapt(ranked[this.worker % ranked.length], budget.part(1 / turns));
      await run.share();
    }
  }

  /** The best plan, or for some processes a close rival, from a fair temperature down to none. */
  async polish(budget: Budget, mayTakeRival: boolean): Promise<void> {
    const { run } = this;
    budget.enter('polish');
    const close = run
      .bestPlans(this.workers)
      .filter(({ cost, unmet }) => unmet <= run.best.unmet && cost <= run.best.cost * POLISH.closeFactor);
    const { open, routes } = (mayTakeRival && close[this.worker % close.length]) || run.best;
    const pool = routes.length <= POOL.mostRoutesInAPlan ? this.pool : undefined;
    const sites = run.best.unmet > 0 ? this.widen(open) : open;
    run.offer(
      await this.anneal(
        new Annealing(this.data, sites, routes, this.random),
        budget,
        ANNEALING.temperatures.polish,
        pool,
      ),
    );
    await run.share();
  }

  /** The rivals have had less search than the winner, so each starts once more from the winner's routes. */
  async revisitRivals(budget: Budget): Promise<void> {
    const { run, workers, worker } = this;
    budget.enter('rivals');
    const rivals = run
      .bestPlans(MOST_ALTERNATIVES + 1)
      .filter(({ unmet }) => unmet === 0)
      .slice(1)
      .map(({ open }) => open);
    const own = rivals.filter((_, rank) => rank % workers === worker);
    for (const [index, sites] of own.entries())
      if (!budget.isOver()) await this.adapt(sites, budget.part(1 / (own.length - index)));
  }

  /** Keeps the best plan's routes, but for those whose site has gone or that a new site is nearer to. */
  private async adapt(sites: number[], budget: Budget): Promise<void> {
    const { run, data } = this;
    const { instance, best } = run;
    const added = sites.filter((site) => !best.open.includes(site));
    const trip = (node: number, site: number): number => data.trips.perVolume[node * instance.siteCount + site];
    const isKept = (route: IndexedPlan['routes'][number]): boolean =>
      sites.includes(route.site) &&
      (isPickup(instance, route) ||
        !route.stops.some((node) => added.some((site) => trip(node, site) < trip(node, route.site))));
    const search = new Annealing(data, sites, best.routes.filter(isKept), this.random);
    const moved = best.routes.flatMap((route) => (isKept(route) || isPickup(instance, route) ? [] : route.stops));
    if (moved.length > 0 && data.customers.length > NEIGHBOUR_SETS.focusFromCustomers) search.focus = moved;
    run.offer(await this.anneal(search, budget, ANNEALING.temperatures.adapt));
  }

  /** A long search is cut into stretches, so that its progress shows and Stop loses little. */
  private async anneal(
    search: Annealing,
    budget: Budget,
    temperatures: Temperatures,
    pool?: RoutePool,
  ): Promise<IndexedPlan> {
    const stretches = budget.affords(POLISH.stretches.fromIterations) ? POLISH.stretches.count : 1;
    for (const stretch of range(stretches)) {
      if (stretch > 0) {
        this.run.offer(search.best());
        await this.run.share();
      }
      search.run(
        budget.part(1 / (stretches - stretch)),
        temperatures,
        [stretch / stretches, (stretch + 1) / stretches],
        pool,
      );
    }
    return search.best();
  }

  /** With as many other sites as may be open, the roomiest first. */
  private widen(open: readonly number[]): number[] {
    const { siteCount, throughput, mostOpen, totalVolume } = this.run.instance;
    const room = (site: number): number => Math.min(totalVolume, throughput[site]);
    return [...new Set([...open, ...range(siteCount).sort((one, other) => room(other) - room(one))])].slice(
      0,
      mostOpen,
    );
  }

  private iterationsToJudge(): number {
    return RACE.leastIterations.base + RACE.leastIterations.perLine * this.run.instance.demandCount;
  }

  private turnsIn(budget: Budget): number {
    const { limit, fallback } = NEIGHBOUR_SETS.turns;
    return range(limit).findLast((turns) => budget.affords(turns * this.iterationsToJudge())) || fallback;
  }
}

/** The estimates are worst at telling how many sites should open, so the best set of each nearby size moves up. */
function withEverySize(ranked: number[][]): number[][] {
  const best = ranked[0]?.length;
  const firsts = [best + 1, best - 1].flatMap((size) => ranked.filter((sites) => sites.length === size).slice(0, 1));
  return [...new Set([...ranked.slice(0, RACE.seeded), ...firsts, ...ranked])];
}
