-- Input tables have the columns that the planners declare. NULL is an empty cell, whatever its default.
-- row_id names a row for editors and undo, and keeps rows in the order they came in.

CREATE TABLE settings (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  key TEXT NOT NULL UNIQUE,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE places (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  kind TEXT,
  zone TEXT,
  address TEXT,
  phone TEXT,
  lat REAL,
  lon REAL,
  x_km REAL,
  y_km REAL,
  opens REAL,
  closes REAL,
  stop_min REAL
) STRICT;

CREATE TABLE distances (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  "from" TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  "to" TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  km REAL,
  minutes REAL,
  UNIQUE ("from", "to")
) STRICT;
CREATE INDEX distances_to ON distances ("to");

CREATE TABLE vehicle_types (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  count INTEGER,
  length_m REAL,
  width_m REAL,
  height_m REAL,
  payload_kg REAL,
  fixed_cost REAL,
  cost_per_km REAL,
  speed_kmh REAL,
  start TEXT REFERENCES places (id) ON UPDATE CASCADE,
  "end" TEXT REFERENCES places (id) ON UPDATE CASCADE,
  shift_start REAL,
  shift_end REAL
) STRICT;

-- from and to may be zones, which have no table, so they are no foreign keys.
CREATE TABLE tariffs (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  vehicle_type TEXT NOT NULL REFERENCES vehicle_types (id) ON UPDATE CASCADE,
  "from" TEXT NOT NULL,
  "to" TEXT NOT NULL,
  cost REAL NOT NULL,
  UNIQUE (vehicle_type, "from", "to")
) STRICT;

CREATE TABLE pallet_types (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  length_m REAL NOT NULL,
  width_m REAL NOT NULL,
  height_m REAL NOT NULL,
  material TEXT NOT NULL,
  max_stack INTEGER,
  load_min REAL,
  unload_min REAL
) STRICT;

CREATE TABLE orders (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  day TEXT NOT NULL,
  id TEXT NOT NULL,
  supplier TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  destination TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  part TEXT,
  pallet_type TEXT NOT NULL REFERENCES pallet_types (id) ON UPDATE CASCADE,
  pallets INTEGER NOT NULL,
  pallet_kg REAL NOT NULL,
  ready REAL,
  pickup_by REAL,
  deliver_from REAL,
  due REAL,
  note TEXT,
  UNIQUE (day, id)
) STRICT;
CREATE INDEX orders_supplier ON orders (supplier);
CREATE INDEX orders_destination ON orders (destination);
CREATE INDEX orders_pallet_type ON orders (pallet_type);

-- warnings and file are JSON; file is the plan file.
CREATE TABLE plans (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  planner TEXT NOT NULL,
  day TEXT NOT NULL,
  created_at TEXT NOT NULL,
  warnings TEXT NOT NULL,
  file TEXT NOT NULL
) STRICT;
CREATE INDEX plans_by_day ON plans (planner, day, id);

-- A table's rows as JSON, stored once however many plans were made from them.
CREATE TABLE snapshots (
  sha256 TEXT PRIMARY KEY,
  rows TEXT NOT NULL
) STRICT;

CREATE TABLE plan_inputs (
  plan INTEGER NOT NULL REFERENCES plans (id) ON DELETE CASCADE,
  table_name TEXT NOT NULL,
  snapshot TEXT NOT NULL REFERENCES snapshots (sha256),
  PRIMARY KEY (plan, table_name)
) STRICT;
