export const inputText = {
  fault: {
    noTrucks: 'No vehicle type has length_m, width_m, height_m and payload_kg. Add at least one to vehicle_types.',
    mipInterleaved: 'The method mip needs collect_first=yes. Use auto for interleaved stops.',
    mipOnlyBounds:
      'The exact model does not know {{rules}}. Its plan keeps these rules and its bound holds, but it may miss the best plan. Use the automatic method.',
    beyondMethod: 'The method {{method}} cannot keep these rules, which the input uses: {{rules}}. Use auto.',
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
};
