export const whyText = {
  why: {
    noTrucks: 'No truck is available: every vehicle type has a count of 0, or its trucks are away.',
    trucksAway:
      'Its pallets fit only trucks that are not available on this day. One of these would carry them: {{trucks}}.',
    palletTooBig:
      'Its pallet, {{pallet}} ({{length}} × {{width}} × {{height}} m), fits on no truck. Repack it, or add a vehicle type that is wide and high enough.',
    palletTooHeavy:
      'One pallet weighs {{kg, whole}} kg; the strongest truck carries {{payload, whole}}. Spread it over more pallets, or add a stronger vehicle type.',
    tooHeavy:
      'It weighs {{kg, whole}} kg; the strongest truck with room for it carries {{payload, whole}}. Allow oversize orders to be split.',
    tooLong:
      'It needs {{needed, decimal}} m of deck; the roomiest truck, {{truck}}, has {{deck, decimal}}. Allow oversize orders to be split.',
    latePickup:
      'Loading at {{name}} cannot begin before {{earliest, clock}}, {{minutes}} min after the latest time, {{limit, clock}}. Agree a later pickup, or an earlier start.',
    lateDelivery:
      'Even alone, it cannot be unloaded at {{name}} before {{earliest, clock}}, {{minutes}} min after the latest time, {{limit, clock}}. Agree a delivery at {{earliest, clock}}, or an earlier pickup.',
    lateShift:
      'Even alone, it keeps a {{name}} out until {{earliest, clock}}, {{minutes}} min after the shift ends at {{limit, clock}}. Let the shift end at {{earliest, clock}}, or agree an earlier pickup.',
    fewStops: 'It needs two stops, one to collect and one to deliver; a {{name}} may make {{limit}}. Allow more stops.',
    longShift:
      'Even alone, it keeps a {{name}} out for {{earliest, whole}} min; the longest shift is {{limit, whole}}. Allow {{minutes}} min more.',
    held: 'It was taken off by hand, and planning leaves it off.',
    waiting: 'It waits for a truck. Add late orders, or plan the rest again.',
    outOfService: 'It was on truck {{number}}, which dropped out. Plan the rest again, or move it.',
    fleetBusy: 'Every truck that could take it is in use. One more of these would carry it: {{trucks}}.',
  },
};
