export default `
-- Hauliers and carriers alike.
CREATE TABLE carriers (
  id TEXT PRIMARY KEY,
  name TEXT,
  address TEXT,
  contact TEXT, phone TEXT, email TEXT,
  collects_at ANY, arrives_by ANY,
  is_archived INTEGER NOT NULL
) STRICT;

ALTER TABLE vehicle_types ADD COLUMN haulier TEXT REFERENCES carriers ON UPDATE CASCADE;
ALTER TABLE vehicle_types ADD COLUMN included_km REAL;
ALTER TABLE vehicle_types ADD COLUMN cost_per_trip REAL;
ALTER TABLE vehicle_types ADD COLUMN cost_per_stop REAL;
ALTER TABLE vehicle_types ADD COLUMN cost_per_toll_km REAL;
ALTER TABLE vehicle_types ADD COLUMN overtime__after_min REAL;
ALTER TABLE vehicle_types ADD COLUMN overtime__cost_per_hour REAL;
ALTER TABLE vehicle_types ADD COLUMN one_way_json TEXT;

ALTER TABLE suppliers ADD COLUMN deliveries_by TEXT;
ALTER TABLE suppliers ADD COLUMN pickups_by TEXT;

CREATE TABLE rate_cards (
  id TEXT PRIMARY KEY,
  name TEXT,
  carrier TEXT NOT NULL REFERENCES carriers ON UPDATE CASCADE,
  valid_from TEXT, valid_until TEXT,
  minimum REAL,
  kg_per_m3 REAL, kg_per_ldm REAL, kg_per_pallet REAL,
  free_waiting_min REAL, waiting_per_hour REAL,
  is_archived INTEGER NOT NULL
) STRICT;

CREATE TABLE shipment_rates (
  rate_card TEXT NOT NULL REFERENCES rate_cards ON UPDATE CASCADE ON DELETE CASCADE,
  position INTEGER NOT NULL,
  zone TEXT, postcodes TEXT, max_km REAL,
  direction TEXT,
  max_kg REAL, max_pallets REAL, max_ldm REAL,
  price REAL, price_per100_kg REAL, price_per_pallet REAL, price_per_ldm REAL,
  minimum REAL,
  PRIMARY KEY (rate_card, position)
) STRICT;

CREATE TABLE vehicle_rates (
  rate_card TEXT NOT NULL REFERENCES rate_cards ON UPDATE CASCADE ON DELETE CASCADE,
  position INTEGER NOT NULL,
  vehicle_type TEXT NOT NULL REFERENCES vehicle_types ON UPDATE CASCADE,
  fixed_cost REAL, included_km REAL, cost_per_km REAL, cost_per_hour REAL,
  cost_per_trip REAL, cost_per_stop REAL, cost_per_toll_km REAL,
  overtime__after_min REAL, overtime__cost_per_hour REAL,
  PRIMARY KEY (rate_card, position)
) STRICT;

CREATE TABLE diesel_surcharges (
  carrier TEXT NOT NULL REFERENCES carriers ON UPDATE CASCADE ON DELETE CASCADE,
  position INTEGER NOT NULL,
  month TEXT NOT NULL,
  percent REAL NOT NULL,
  PRIMARY KEY (carrier, position)
) STRICT;

-- These stay NULL for an earlier run until it is a day's release, which is all that trends read.
ALTER TABLE run_figures ADD COLUMN paid_to__own_fleet REAL;
ALTER TABLE run_figures ADD COLUMN paid_to__hauliers REAL;
ALTER TABLE run_figures ADD COLUMN paid_to__carriers REAL;
ALTER TABLE run_suppliers ADD COLUMN shipments INTEGER;
ALTER TABLE run_suppliers ADD COLUMN cost REAL;

-- An invoice records the past, so it holds its carrier's key. A scenario file may have a carrier of its own.
CREATE TABLE invoices (
  carrier TEXT NOT NULL,
  month TEXT NOT NULL,
  number TEXT NOT NULL,
  lines_json TEXT NOT NULL,
  PRIMARY KEY (carrier, month, number)
) STRICT;
`;
