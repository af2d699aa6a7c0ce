import { declareTable, phrases } from '../../core/tables/declare.ts';
import { idColumn, nameColumn } from '../../core/tables/site.ts';

export const NEUTRAL_SCORE = 50;

const walk = { kind: 'number', unit: 'm', min: 0, required: true } as const;
const x = { kind: 'number', unit: 'm', label: 'X (m)', synonyms: phrases('x coordinate, مختصات x') } as const;
const y = { kind: 'number', unit: 'm', label: 'Y (m)', synonyms: phrases('y coordinate, مختصات y') } as const;

export const floorClustersTable = declareTable({
  name: 'floor_clusters',
  label: 'Clusters',
  help: 'Groups of floor locations that a worker serves in one visit.',
  synonyms: phrases('floor clusters, خوشه, خوشه‌ها'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    carton_m: {
      ...walk,
      label: 'Carton walk (m)',
      help: "The walk for one visit with cartons: from the receiving point to the cluster's first location.",
      synonyms: phrases('cartons, carton distance, کارتن, فاصله کارتن, مسافت کارتن'),
    },
    crate_m: {
      ...walk,
      label: 'Crate walk (m)',
      help: 'The same with plastic crates, which stand in another part of each location.',
      synonyms: phrases('crates, crate distance, سبد, فاصله سبد, مسافت سبد, فاصله جعبه پلاستیکی'),
    },
  },
});

export const floorLocationsTable = declareTable({
  name: 'floor_locations',
  label: 'Floor locations',
  help: "The marked spaces on the cross-dock floor, where retailers' pallets stand.",
  synonyms: phrases('floor, floor spaces, مکان‌های کف, مکان کف, کف انبار'),
  scope: 'site',
  key: ['id'],
  together: [['x_m', 'y_m']],
  columns: {
    id: { ...idColumn, synonyms: [...idColumn.synonyms, ...phrases('location, مکان')] },
    lane: {
      kind: 'text',
      label: 'Lane',
      help: 'The row that it stands in.',
      required: true,
      synonyms: phrases('لاین, خط, مسیر'),
      guesses: phrases('row, ردیف'),
    },
    position: {
      kind: 'integer',
      label: 'Position',
      help: 'Consecutive numbers in a lane are neighbours.',
      required: true,
      synonyms: phrases('pos, position in lane, موقعیت, جایگاه'),
    },
    cluster: {
      kind: 'text',
      label: 'Cluster',
      help: 'The cluster that it belongs to.',
      required: true,
      references: 'floor_clusters',
      synonyms: phrases('خوشه'),
    },
    capacity: {
      kind: 'number',
      label: 'Capacity',
      help: 'In pallets.',
      required: true,
      min: 0,
      synonyms: phrases('capacity pallets, max pallets, ظرفیت, ظرفیت پالت'),
    },
    shipping_m: {
      ...walk,
      label: 'To shipping (m)',
      help: 'The walk to the nearer shipping point.',
      synonyms: phrases('shipping distance, distance to shipping, فاصله تا ارسال, فاصله ارسال, فاصله تا نقطه حمل'),
    },
    x_m: { ...x, help: 'Its centre, from left to right. If empty, it is drawn by its lane and position.' },
    y_m: { ...y, help: 'Its centre, from top to bottom.' },
    blocked: {
      kind: 'flag',
      label: 'Blocked',
      help: 'Nothing can stand here, as at a pillar, and no run passes through.',
      default: false,
      synonyms: phrases('pillar, مسدود, ستون'),
    },
  },
});

export const floorPointsTable = declareTable({
  name: 'floor_points',
  label: 'Receiving and shipping',
  help: 'Where goods come onto the floor and leave it, for the drawing. Without rows, the middles of three sides.',
  synonyms: phrases('floor points, نقاط دریافت و ارسال'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    kind: {
      kind: 'choice',
      label: 'Kind',
      help: 'Walks are measured from the first receiving point, and to the nearest shipping point.',
      required: true,
      choices: ['receiving', 'shipping'],
      choiceSynonyms: { receiving: phrases('دریافت'), shipping: phrases('ارسال, حمل') },
      synonyms: phrases('نوع'),
    },
    x_m: { ...x, help: 'From left to right.', required: true },
    y_m: { ...y, help: 'From top to bottom.', required: true },
  },
});

export const retailersTable = declareTable({
  name: 'retailers',
  label: 'Retailers',
  help: 'The shops whose goods are gathered on the cross-dock floor.',
  synonyms: phrases('stores, shops, dealers, خرده فروش, خرده فروشان, فروشگاه‌ها, نمایندگی‌ها'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    name: nameColumn,
    demand_pallets: {
      kind: 'number',
      label: 'Room needed (pallets)',
      help: 'What stands on the floor at once. With 0, it gets no location.',
      required: true,
      min: 0,
      synonyms: phrases('demand, room needed, space needed, تقاضا, تقاضا پالت, فضای مورد نیاز'),
    },
    shipped_pallets: {
      kind: 'number',
      label: 'Shipped (pallets)',
      help: 'Pallets taken to a shipping point in one period.',
      required: true,
      min: 0,
      synonyms: phrases('shipped, پالت ارسالی, ارسالی'),
    },
    picks: {
      kind: 'number',
      label: 'Picks',
      help: 'Visits that bring it goods in the same period.',
      required: true,
      min: 0,
      synonyms: phrases('number of picks, visits, برداشت, تعداد برداشت'),
    },
  },
});

const retailerAndLocation = {
  retailer: {
    kind: 'text',
    label: 'Retailer',
    help: 'The row is deleted with the retailer.',
    required: true,
    references: 'retailers',
    isOwned: true,
    synonyms: phrases('store, shop, dealer, خرده فروش, فروشگاه, نمایندگی'),
  },
  location: {
    kind: 'text',
    label: 'Location',
    help: 'The row is deleted with the location.',
    required: true,
    references: 'floor_locations',
    isOwned: true,
    synonyms: phrases('floor location, مکان, مکان کف'),
  },
} as const;

export const preferencesTable = declareTable({
  name: 'preferences',
  label: 'Preferences',
  help: 'How well a retailer likes a floor location.',
  synonyms: phrases('scores, ترجیحات, اولویت‌ها'),
  scope: 'site',
  key: ['retailer', 'location'],
  columns: {
    ...retailerAndLocation,
    score: {
      kind: 'number',
      label: 'Score',
      help: `More is better. A pair without a row scores ${NEUTRAL_SCORE}.`,
      required: true,
      min: 0,
      max: 100,
      synonyms: phrases('preference, satisfaction, rating, امتیاز, رضایت, مطلوبیت'),
    },
  },
});

export const currentLayoutTable = declareTable({
  name: 'current_layout',
  label: 'Today’s layout',
  help: 'Where the retailers stand now: a row for each location of each.',
  synonyms: phrases('current layout, existing layout, چیدمان فعلی, چیدمان امروز'),
  scope: 'site',
  key: ['retailer', 'location'],
  columns: retailerAndLocation,
});

const weight = { kind: 'number', min: 0, default: 1, onlyRecommends: true } as const;

export const floorSettings = {
  crate_share: {
    kind: 'number',
    label: 'Share of crates',
    help: 'The part of the visits that bring plastic crates rather than cartons, from 0 to 1.',
    min: 0,
    max: 1,
    default: 0,
  },
  max_moves: {
    kind: 'integer',
    label: 'Most retailers to move',
    help: 'From where today’s layout has them. A retailer that it lacks does not count.',
    min: 0,
    default: Infinity,
  },
  distance_weight: { ...weight, label: 'Weight of walking', help: 'In recommending a layout. Only the ratios count.' },
  space_weight: { ...weight, label: 'Weight of space', help: 'How much tight packing counts.' },
  satisfaction_weight: {
    ...weight,
    label: 'Weight of satisfaction',
    help: 'How much the least happy retailer counts.',
  },
} as const;

/** In the order of the objectives. */
export const WEIGHTS = ['distance_weight', 'space_weight', 'satisfaction_weight'] as const;
