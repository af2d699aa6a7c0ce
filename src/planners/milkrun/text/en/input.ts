export const inputText = {
  fault: {
    noTrucks: 'No vehicle type has length_m, width_m, height_m and payload_kg. Add at least one to vehicle_types.',
    mipInterleaved: 'The method mip needs collect_first=yes. Use auto for interleaved stops.',
    mipOnlyBounds:
      'The exact model does not know {{rules}}. Its plan keeps these rules and its bound holds, but it may miss the best plan. Use the automatic method.',
    beyondMethod:
      'The method {{method}} does not model {{rules}}. Its plan is mended to keep these rules, but may be far from the best. Use the automatic method.',
    mipTooLarge:
      'The method mip takes at most {{limit}} orders, and there are {{orders}}. Use auto, which also proves its plans.',
    tooManyOrders:
      'A day takes at most {{limit, whole}} orders, and this has {{size, whole}} with the parts of oversize ones. Plan it in regions.',
    tooManyPlaces:
      'With {{types, whole}} vehicle types, a day may visit {{limit, whole}} places, and this visits {{size, whole}}. Plan it in regions.',
    partNameTaken: 'An oversize order must be split, but another order is named {{order}} already. Rename that one.',
    emptiesNameTaken:
      'Returning empties are named {{order}}, but another order has that name already. Rename that one.',
    noSuchTruck: 'The plan has no truck {{number}}.',
    noSuchStop: 'The truck has no such stop.',
    noSuchType: 'The plan knows no vehicle type {{truck}}.',
    departed: 'Truck {{number}} has gone. To change it, first mark it as not gone.',
    deliveredFirst: '{{order}} would be delivered before it is collected.',
  },
  doubt: {
    freeLegs:
      'These legs cost nothing, since {{trucks}} has neither a tariff for them nor a cost per km: {{legs}}. Add either one. If the haulier bills a trip by its dearest zone, set pricing to dearest.',
    freeLanes:
      'Orders on these lanes ride for nothing, since {{trucks}} has neither a tariff for them nor a cost per km: {{legs}}. Add either one.',
    noLength:
      'These legs have no length, so the longest distance (max_km) of {{trucks}} leaves them out: {{legs}}. Add their km to the distances.',
    noFeature:
      'No available truck has {{features}}, so none can take {{orders}}. Check the spelling, or add it to a vehicle type’s features.',
    closed: 'Closed on this day: {{places}}. So no truck can take {{orders}}. Check the weekdays of the opening hours.',
    hours: 'The times of {{orders}} lie outside the opening hours of {{places}}. Change one or the other.',
    shift: 'No shift meets the window of {{orders}} at {{places}}. Change the window, or a vehicle type’s shift.',
    ban: 'The zone of {{places}} is closed to the trucks whenever their shifts meet the window of {{orders}}. Check the zone’s opening hours.',
    goodsClass:
      'Orders have the goods class {{classes}}, but the goods conflicts say {{listed}}. If that is the same class, spell it alike: until then it is kept apart from nothing.',
    freeStops: 'The free stops (free_stops) of {{names}} have no effect, since no stop has a price (cost_per_stop).',
    empties:
      'No empties are planned for {{names}}: there is an empty weight or height, but it is not set to go back empty (returns).',
  },
};
