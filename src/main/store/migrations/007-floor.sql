CREATE TABLE floor_clusters (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  carton_m REAL NOT NULL,
  crate_m REAL NOT NULL
) STRICT;

CREATE TABLE floor_locations (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  lane TEXT NOT NULL,
  position INTEGER NOT NULL,
  cluster TEXT NOT NULL REFERENCES floor_clusters (id) ON UPDATE CASCADE,
  capacity REAL NOT NULL,
  shipping_m REAL NOT NULL,
  x_m REAL,
  y_m REAL,
  blocked INTEGER
) STRICT;

CREATE TABLE floor_points (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  kind TEXT NOT NULL,
  x_m REAL NOT NULL,
  y_m REAL NOT NULL
) STRICT;

CREATE TABLE retailers (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  demand_pallets REAL NOT NULL,
  shipped_pallets REAL NOT NULL,
  picks REAL NOT NULL
) STRICT;

CREATE TABLE preferences (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  retailer TEXT NOT NULL REFERENCES retailers (id) ON UPDATE CASCADE,
  location TEXT NOT NULL REFERENCES floor_locations (id) ON UPDATE CASCADE,
  score REAL NOT NULL,
  UNIQUE (retailer, location)
) STRICT;
CREATE INDEX preferences_by_location ON preferences (location);

CREATE TABLE current_layout (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  retailer TEXT NOT NULL REFERENCES retailers (id) ON UPDATE CASCADE,
  location TEXT NOT NULL REFERENCES floor_locations (id) ON UPDATE CASCADE,
  UNIQUE (retailer, location)
) STRICT;
