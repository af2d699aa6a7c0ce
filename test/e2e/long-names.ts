const NAMES = [
  'Western Metalworks and Warm-Moulded Mouldings Manufacturing Company, Number Two Works',
  'شرکت تولیدی و صنعتی قطعات پرسی و سیستم‌های تعلیق خودروی شمال شرق',
  'AUTOMOTIVE WIRING HARNESS AND WINDOW MECHANISM WORKS OF THE NORTH-WEST',
];
const ADDRESS = '"Unit 14, Block 7, Second Innovation Boulevard, Eshtehard Industrial Estate, km 65 Old Qazvin Road"';

/** A day that one truck drives, with 11 pickups and a delivery, breaks and axles, and more words than any sheet wants. */
export function longNamesSite() {
  const stops = Array.from({ length: 11 }, (_, index) => index);
  const tables = {
    settings: ['key,value', 'site_name,Northern Commercial Vehicle Assembly and Distribution Works'],
    places: [
      'id,name,address,phone,x_km,y_km,stop_min,opens,closes',
      `P,Final assembly plant and its outer receiving docks,${ADDRESS},021 5550 0100,400,0,15,6:00,30:00`,
      ...stops.map((n) => `S${n},"${NAMES[n % 3]}",${ADDRESS},021 5550 01${10 + n},${30 * n},${n % 2},10,6:00,30:00`),
    ],
    pallet_types: [
      'id,name,length_m,width_m,height_m,material,max_stack',
      'C,Collapsible steel cage,1.2,0.8,0.8,metal,2',
    ],
    vehicle_types: [
      'id,name,length_m,width_m,height_m,payload_kg,fixed_cost,cost_per_km,break_after_min,break_min,front_axle_m,rear_axle_m,front_axle_kg,rear_axle_kg',
      'T,Curtain-sided three-axle semi-trailer with a tail lift,13.6,2.5,2.6,24000,900,1,270,45,1.2,9,12000,24000',
    ],
    orders: [
      'id,supplier,destination,part,pallet_type,pallets,pallet_kg,note',
      ...[...stops, 11, 12, 13, 14].map(
        (n) =>
          `PO-2027-0004${10 + n},S${n % 11},P,Front suspension lower wishbone assembly with ball joint,C,${1 + (n % 4)},400,${n % 4 ? '' : 'Ring the gatehouse 30 minutes ahead and use the second weighbridge'}`,
      ),
    ],
  };
  return Object.entries(tables).map(([name, lines]) => ({
    name: `${name}.csv`,
    mimeType: 'text/csv',
    buffer: Buffer.from(lines.join('\n')),
  }));
}

/** The same suppliers for one truck in several trips, with empties, needs, docks and a carrier. */
export function longNamesInTrips() {
  const added = {
    'places.csv': ['docks,needs', '1,tail-lift'],
    'pallet_types.csv': ['returns', 'yes'],
    'vehicle_types.csv': [
      'count,max_trips,max_stops,reload_min,speed_kmh,features,carrier',
      `1,9,9,15,400,tail-lift|chilled,"${NAMES[0]}"`,
    ],
    'orders.csv': ['needs,goods_class', 'chilled,Corrosive and flammable liquids'],
  };
  return longNamesSite().map((file) => {
    const cells = added[file.name];
    const lines = String(file.buffer).split('\n');
    const widened = lines.map((line, index) => (cells ? `${line},${cells[Math.min(index, 1)]}` : line));
    return { ...file, buffer: Buffer.from(widened.join('\n')) };
  });
}
