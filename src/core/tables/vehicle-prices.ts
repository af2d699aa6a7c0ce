/** The columns of `vehicle_types` that say what a truck costs. */
import { phrases } from './declare.ts';

const price = { kind: 'number', min: 0, default: 0 } as const;
const extra = { ...price, isOftenEmpty: true } as const;

export const vehiclePriceColumns = {
  fixed_cost: {
    ...price,
    label: 'Fixed cost',
    help: 'The cost of sending one, once for its whole day.',
    synonyms: phrases('cost per day, day rate, daily rate, هزینه ثابت, کرایه ثابت, کرایه روزانه'),
    guesses: phrases('base cost'),
  },
  cost_per_km: {
    ...price,
    label: 'Cost per km',
    help: 'For legs without a tariff.',
    synonyms: phrases('rate per km, price per km, هزینه هر کیلومتر, کرایه هر کیلومتر, نرخ هر کیلومتر'),
    guesses: phrases('variable cost'),
  },
  pricing: {
    kind: 'choice',
    label: 'Pricing',
    help: "A trip costs all of its legs, or only the dearest way from an order's supplier to its destination.",
    choices: ['legs', 'dearest'],
    default: 'legs',
    isOftenEmpty: true,
    synonyms: phrases('pricing method, price basis, روش قیمت گذاری, قیمت گذاری, مبنای کرایه'),
    choiceSynonyms: {
      legs: phrases('leg, per leg, by leg, all legs, همه مسیرها, مسیرها, مسیر به مسیر'),
      dearest: phrases('dearest leg, dearest zone, most expensive, گران‌ترین, گران‌ترین مسیر'),
    },
  },
  cost_per_trip: {
    ...extra,
    label: 'Cost per trip',
    help: 'For each trip, on top of its legs.',
    synonyms: phrases(
      'price per trip, rate per trip, trip cost, trip charge, هزینه هر سفر, کرایه هر سفر, کرایه هر سرویس',
    ),
  },
  cost_per_stop: {
    ...extra,
    label: 'Cost per stop',
    help: 'For each stop of a milk run after the free ones, pickups and deliveries alike.',
    synonyms: phrases('stop charge, stop fee, price per stop, هزینه هر توقف, کرایه هر توقف'),
  },
  free_stops: {
    ...extra,
    kind: 'integer',
    label: 'Free stops',
    help: 'How many stops of a trip its price includes.',
    synonyms: phrases('included stops, stops included, توقف رایگان, تعداد توقف رایگان'),
  },
  cost_per_hour: {
    ...extra,
    label: 'Cost per hour',
    help: 'From setting off to finishing.',
    synonyms: phrases(
      'hourly rate, hourly cost, rate per hour, price per hour, هزینه هر ساعت, کرایه هر ساعت, کرایه ساعتی',
    ),
  },
  overtime_after_min: {
    kind: 'number',
    label: 'Overtime after (min)',
    help: 'Overtime begins this long after setting off.',
    unit: 'min',
    min: 0,
    usual: [25, 5000],
    synonyms: phrases('overtime after, اضافه کار پس از, اضافه کاری پس از'),
  },
  overtime_per_hour: {
    ...extra,
    label: 'Overtime per hour',
    help: 'On top of the cost per hour.',
    synonyms: phrases('overtime surcharge, overtime premium, اضافه کار هر ساعت, اضافه کاری هر ساعت'),
    guesses: phrases('overtime rate, نرخ اضافه کاری'),
  },
  min_charge: {
    ...extra,
    label: 'Minimum charge',
    help: 'The least that a truck costs for its day.',
    synonyms: phrases('minimum cost, minimum price, حداقل کرایه, حداقل هزینه, کف کرایه'),
  },
} as const;
