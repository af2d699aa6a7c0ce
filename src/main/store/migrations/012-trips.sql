ALTER TABLE vehicle_types ADD COLUMN max_trips INTEGER;
ALTER TABLE vehicle_types ADD COLUMN reload_min REAL;
ALTER TABLE vehicle_types ADD COLUMN max_km REAL;
ALTER TABLE vehicle_types ADD COLUMN max_driving_min REAL;
ALTER TABLE vehicle_types ADD COLUMN break_after_work_min REAL;
ALTER TABLE vehicle_types ADD COLUMN rest_while_waiting INTEGER;
ALTER TABLE vehicle_types ADD COLUMN features TEXT;
ALTER TABLE vehicle_types ADD COLUMN carrier TEXT;
ALTER TABLE vehicle_types ADD COLUMN pricing TEXT;
ALTER TABLE vehicle_types ADD COLUMN cost_per_trip REAL;
ALTER TABLE vehicle_types ADD COLUMN cost_per_hour REAL;
ALTER TABLE vehicle_types ADD COLUMN overtime_after_min REAL;
ALTER TABLE vehicle_types ADD COLUMN overtime_per_hour REAL;
ALTER TABLE vehicle_types ADD COLUMN min_charge REAL;

ALTER TABLE places ADD COLUMN vehicle_types TEXT;
ALTER TABLE places ADD COLUMN needs TEXT;
ALTER TABLE places ADD COLUMN docks INTEGER;

ALTER TABLE orders ADD COLUMN needs TEXT;
ALTER TABLE orders ADD COLUMN goods_class TEXT;
ALTER TABLE orders ADD COLUMN priority REAL;
ALTER TABLE orders ADD COLUMN skip_cost REAL;
ALTER TABLE orders ADD COLUMN direct INTEGER;
ALTER TABLE orders ADD COLUMN together TEXT;
ALTER TABLE orders ADD COLUMN empties INTEGER;

ALTER TABLE pallet_types ADD COLUMN "returns" INTEGER;
ALTER TABLE pallet_types ADD COLUMN empty_kg REAL;
ALTER TABLE pallet_types ADD COLUMN empty_height_m REAL;

-- place may name a zone, so it has no foreign key.
CREATE TABLE opening_hours (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  place TEXT NOT NULL,
  opens REAL NOT NULL,
  closes REAL NOT NULL,
  weekdays TEXT,
  vehicle_type TEXT REFERENCES vehicle_types (id) ON UPDATE CASCADE
) STRICT;

CREATE TABLE traffic (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  starts REAL NOT NULL,
  ends REAL NOT NULL,
  factor REAL NOT NULL,
  zone TEXT,
  weekdays TEXT
) STRICT;

CREATE TABLE goods_conflicts (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  goods_class TEXT NOT NULL,
  other TEXT NOT NULL,
  UNIQUE (goods_class, other)
) STRICT;

-- Milk runs now read products, so their scenarios get a copy of the site's, and of its origin where they keep one.
INSERT INTO scenario_tables (scenario, table_name, rows)
SELECT scenario, replace(table_name, 'orders', 'products'), (
  SELECT json_group_array(json_object('rowId', row_id, 'cells', json_object(
    'id', id, 'name', name, 'unload_min', unload_min, 'unload_min_low', unload_min_low,
    'unload_min_high', unload_min_high, 'load_min', load_min, 'load_min_low', load_min_low,
    'load_min_high', load_min_high, 'volume', volume
  )) ORDER BY row_id) FROM products
)
FROM scenario_tables
WHERE table_name IN ('orders', 'origin of orders')
  AND scenario IN (SELECT row_id FROM scenarios WHERE planner = 'milkrun');
