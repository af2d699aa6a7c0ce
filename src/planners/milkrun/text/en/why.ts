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
      'Even alone, it keeps type {{name}} out until {{earliest, clock}}, {{minutes}} min after the shift ends at {{limit, clock}}. Let the shift end at {{earliest, clock}}, or agree an earlier pickup.',
    fewStops:
      'It needs two stops, one to collect and one to deliver; type {{name}} may make {{limit}}. Allow more stops.',
    longShift:
      'Even alone, it keeps type {{name}} out for {{earliest, whole}} min; the longest shift is {{limit, whole}}. Allow {{minutes}} min more.',
    held: 'It was taken off by hand, and planning leaves it off.',
    waiting: 'It waits for a truck. Add late orders, or plan the rest again.',
    outOfService: 'It was on truck {{number}}, which dropped out. Plan the rest again, or move it.',
    fleetBusy: 'Every truck that could take it is in use. One more of these would carry it: {{trucks}}.',
    allowedAway: 'The trucks that may take it are not available on this day. One of these would carry it: {{trucks}}.',
    noFeature:
      'It needs {{feature}}, which no suitable truck has. Add a vehicle type that has it; or, if {{truck}} has it, add it to that type’s features.',
    placeFeature:
      'A stop at {{name}} needs {{feature}}, which no suitable truck has. Add a vehicle type that has it; or, if {{truck}} has it, add it to that type’s features.',
    noAccess:
      'No truck that could carry it may stop at {{name}}. Allow {{truck}} there, or add a suitable vehicle type that may.',
    noProduct:
      'It is {{product}}, which no suitable truck may carry. Add a vehicle type that may; or, if {{truck}} may, add it to that type’s products.',
    closedToday:
      '{{name}} is closed to {{truck}} on this day. Postpone the order, or add opening hours for this weekday.',
    banned:
      'Zone {{zone}} is closed to {{truck}} whenever its shift meets the order’s window at {{name}}. Use a vehicle type that the zone lets in, or move the shift and the window into the zone’s hours.',
    meetsBan:
      'Even alone, it cannot be handled at {{name}} before {{earliest, clock}}, and zone {{zone}} is then closed to {{truck}} until too late. Use a vehicle type that the zone lets in, or agree a time in the zone’s hours.',
    afterShift:
      'Its window at {{name}} opens at {{earliest, clock}}, after the shift of {{truck}} ends at {{limit, clock}}. Add a later shift, or agree an earlier window.',
    beforeShift:
      'Its window at {{name}} misses the shift of {{truck}}, which starts at {{start, clock}}. Start the shift earlier, or agree a window within it.',
    opensLatePickup:
      '{{name}} does not take the truck until {{earliest, clock}}, {{minutes}} min after the latest time to load, {{limit, clock}}. Agree a pickup at {{earliest, clock}}.',
    opensLateDelivery:
      '{{name}} does not take the truck until {{earliest, clock}}, {{minutes}} min after the order is due at {{limit, clock}}. Agree a delivery at {{earliest, clock}}.',
    closedPickup:
      'Loading at {{name}} cannot begin before {{earliest, clock}}, {{minutes}} min after it closes at {{limit, clock}}. Ask it to stay open until then, or postpone the order.',
    closedDelivery:
      'Even alone, it cannot be unloaded at {{name}} before {{earliest, clock}}, {{minutes}} min after it closes at {{limit, clock}}. Ask it to stay open until then, or agree a delivery on the next day that it is open.',
    lateAndClosed:
      'Even alone, it cannot be handled at {{name}} before {{earliest, clock}}. That is too late, and the place is closed by then. Postpone the order, or agree a time on the next day that it is open.',
    longDrive:
      'Even alone, it takes {{earliest, whole}} min of driving; type {{name}} may drive {{limit, whole}} in a day (max_driving_min). Allow {{minutes}} min more, or use a vehicle type that may drive longer.',
    tooFar:
      'Even alone, it takes {{km, whole}} km; type {{name}} may drive {{limit, whole}} in a day (max_km). Allow {{km, whole}} km, or use a vehicle type that may go further.',
    noTrip: 'No truck can take it within the rules, even alone. Put it on a truck by hand to see which rule is broken.',
    groupStuck:
      'It must ride together with {{order}}, which no truck can take. Mend that order, or let the two ride apart.',
    groupDirect:
      '{{orders}} must ride together, but {{order}} must go direct and they go different ways. Drop one of the two demands.',
    groupClash: '{{orders}} must ride together, but {{goods}} may not be aboard with {{other}}. Let them ride apart.',
    groupTypes:
      '{{orders}} must ride together, but no one vehicle type may take them all. Let them ride apart, or add a type that may.',
    groupTooBig:
      '{{orders}} must ride together, but are too much for one truck. Let them ride apart, or add a larger vehicle type.',
    groupTimes:
      '{{orders}} must ride together, but no trip was found that keeps all their times and the truck’s limits. Let them ride apart.',
    docksFull:
      'The docks at {{name}} ({{docks}}) are taken when it could be there. Open another dock, or allow it more time there.',
    emptiesLast:
      'These are the empties of {{order}}. They rank below every order, and no truck has room and time left for them. One more of these would carry them: {{trucks}}.',
    outranked:
      'Every truck that could take it is in use, and orders of a higher priority come first. Raise its priority above {{priority}}, or add one of these: {{trucks}}.',
    tripsUsed:
      'Every truck that could take it is in use. One more of these would carry it: {{trucks}}. A truck of type {{truck}} also has time left for it: allow that type {{trips}} trips.',
  },
};
