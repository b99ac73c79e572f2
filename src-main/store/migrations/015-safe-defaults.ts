// `giveSafeDefaults` fills the new columns of an existing store, in the same transaction.
export default `
ALTER TABLE vehicle_types ADD COLUMN driver_rules TEXT;
ALTER TABLE vehicle_types ADD COLUMN headroom_mm INTEGER;
ALTER TABLE vehicle_types ADD COLUMN max_levels INTEGER;
ALTER TABLE vehicle_types ADD COLUMN max_imbalance_kg REAL;
ALTER TABLE vehicle_types ADD COLUMN width_mm INTEGER;
ALTER TABLE vehicle_types ADD COLUMN length_mm INTEGER;
ALTER TABLE pallet_types ADD COLUMN stacks_on_json TEXT;
ALTER TABLE box_types ADD COLUMN modular_json TEXT;
ALTER TABLE suppliers ADD COLUMN finish_in_window_json TEXT;

-- These figures may count a break as waiting, so they are worked out anew.
UPDATE run_figures SET stamp = '' WHERE wait_min >= 15;

-- What an upgrade changed in the master data, a line for each type, until the user has read it.
CREATE TABLE upgrade_notes (
  position INTEGER PRIMARY KEY,
  note TEXT NOT NULL
) STRICT;
`;
