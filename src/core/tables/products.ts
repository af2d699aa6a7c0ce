import { declareTable, phrases } from './declare.ts';
import { idColumn, nameColumn } from './site.ts';

const handling = { kind: 'number', unit: 'min', min: 0, usual: [0, 40] } as const;
const atBest = { ...handling, help: 'On a good day. If empty, the usual time.' } as const;
const atWorst = { ...handling, help: 'On a bad day. If empty, the usual time.' } as const;

export const productsTable = declareTable({
  name: 'products',
  label: 'Products',
  help: 'The goods that cross the dock and that the network carries. A vehicle type may be kept to some of them.',
  synonyms: phrases('goods, items, articles, کالا, کالاها, محصول, محصولات'),
  scope: 'site',
  key: ['id'],
  ascending: [
    ['unload_min_low', 'unload_min'],
    ['unload_min', 'unload_min_high'],
    ['load_min_low', 'load_min'],
    ['load_min', 'load_min_high'],
  ],
  columns: {
    id: idColumn,
    name: nameColumn,
    unload_min: {
      ...handling,
      label: 'Unloading (min)',
      help: 'For each pallet, at a door.',
      default: 0,
      synonyms: phrases('unloading, unloading time, unload time, تخلیه, زمان تخلیه'),
    },
    unload_min_low: { ...atBest, label: 'Unloading, at best (min)' },
    unload_min_high: { ...atWorst, label: 'Unloading, at worst (min)' },
    load_min: {
      ...handling,
      label: 'Loading (min)',
      help: 'For each pallet, at a door.',
      default: 0,
      synonyms: phrases('loading, loading time, load time, بارگیری, زمان بارگیری'),
    },
    load_min_low: { ...atBest, label: 'Loading, at best (min)' },
    load_min_high: { ...atWorst, label: 'Loading, at worst (min)' },
    volume: {
      kind: 'number',
      label: 'Volume',
      help: "Of one unit, in the measure of the vehicles' volume and the cross-docks' capacity.",
      above: 0,
      default: 1,
      synonyms: phrases('unit volume, volume per unit, حجم, حجم واحد'),
    },
  },
});
