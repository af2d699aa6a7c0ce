export const dayText = {
  title: 'The whole day',
  plan: 'Plan the day',
  step: 'planning the day',
  planAgain: 'Plan the day again',
  update: 'Update the day',
  pack: 'Print the day’s pack',
  packTitle: 'The day’s pack',
  planning: 'Planning…',
  open: 'Open {{planner}}',
  noInput: 'Nothing on this day',
  nothing: 'There is nothing to plan: no orders, pick lines or dock trucks.',
  packOutOfDate: 'Out of date: {{planners}}. Every page of theirs says so.',
  staleFeeder: 'It builds on {{planner}}, which is out of date.',
  fed_one: '{{count}} more inbound truck comes from the milk runs and the shuttles.',
  fed_other: '{{count, whole}} more inbound trucks come from the milk runs and the shuttles.',
  timeline: 'The site’s day',
  noSite: 'None',
  unknownSite: 'The setting site is "{{site}}", which is no id of a place.',
  unplanned: '{{count, whole}} could not be planned.',
  change: {
    added: 'is new',
    gone: 'no longer comes',
    arrives: 'arrives at {{to, clock}} instead of {{from, clock}}',
    load: 'has another load',
  },
  bar: {
    milkrun: 'Trucks on the road',
    picking: 'Pickers at work',
    shuttle: 'Shuttle trip',
    in: 'Unloading',
    out: 'Loading',
  },
  doorRow: 'Door {{door}}',
  noDriver_one: 'Truck {{trucks}} has no driver.',
  noDriver_other: 'Trucks {{trucks}} have no driver.',
};

declare module '../../../core/text/message.ts' {
  interface Texts {
    day: typeof dayText;
  }
}
