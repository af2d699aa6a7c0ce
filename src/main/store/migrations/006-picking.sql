CREATE TABLE warehouses (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  aisles INTEGER NOT NULL,
  aisle_pitch_m REAL NOT NULL,
  aisle_length_m REAL NOT NULL,
  blocks INTEGER,
  depot_x_m REAL,
  depot_offset_m REAL
) STRICT;

CREATE TABLE storage_locations (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  warehouse TEXT NOT NULL REFERENCES warehouses (id) ON UPDATE CASCADE,
  aisle INTEGER NOT NULL,
  position_m REAL NOT NULL,
  side TEXT,
  sku TEXT,
  x_m REAL
) STRICT;
CREATE INDEX storage_locations_warehouse ON storage_locations (warehouse);

-- from and to may be the depot, so they have no foreign keys.
CREATE TABLE pick_distances (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  warehouse TEXT NOT NULL REFERENCES warehouses (id) ON UPDATE CASCADE,
  "from" TEXT NOT NULL,
  "to" TEXT NOT NULL,
  metres REAL NOT NULL,
  UNIQUE (warehouse, "from", "to")
) STRICT;

CREATE TABLE pickers (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  warehouse TEXT NOT NULL REFERENCES warehouses (id) ON UPDATE CASCADE,
  speed_m_min REAL,
  cost_per_m REAL,
  count INTEGER
) STRICT;
CREATE INDEX pickers_warehouse ON pickers (warehouse);

CREATE TABLE shuttles (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  batches INTEGER NOT NULL,
  fixed_cost REAL,
  batch_cost REAL
) STRICT;

CREATE TABLE pick_lines (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  day TEXT NOT NULL,
  "order" TEXT NOT NULL,
  sku TEXT,
  location TEXT REFERENCES storage_locations (id) ON UPDATE CASCADE,
  quantity REAL
) STRICT;
CREATE INDEX pick_lines_day ON pick_lines (day);
CREATE INDEX pick_lines_location ON pick_lines (location);
