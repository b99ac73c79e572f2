/** A day's orders and the standing orders have the same fields. A time is "HH:MM" or minutes, as a scenario file has it. */
const ORDER_COLUMNS = [
  'pallet_group TEXT',
  'box_weight_kg REAL',
  'ready_at ANY',
  'due_by ANY',
  'part TEXT',
  'part_name TEXT',
  'pieces INTEGER',
  'pieces_per_box INTEGER',
  'order_number TEXT',
  'gate TEXT',
  'empties TEXT',
];

const addOrderColumns = (table: string): string =>
  ORDER_COLUMNS.map((column) => `ALTER TABLE ${table} ADD COLUMN ${column};`).join('\n');

export default `
${addOrderColumns('orders')}
${addOrderColumns('standing_orders')}

-- A check cannot be altered, so the column is made anew.
ALTER TABLE orders RENAME COLUMN source TO old_source;
ALTER TABLE orders ADD COLUMN source TEXT NOT NULL DEFAULT 'typed'
  CHECK (source IN ('typed', 'standing', 'list', 'empties'));
UPDATE orders SET source = old_source WHERE old_source <> 'typed';
ALTER TABLE orders DROP COLUMN old_source;
CREATE INDEX orders_by_rule ON orders (scenario_id) WHERE source = 'empties';

ALTER TABLE box_types ADD COLUMN empty_kg REAL;
ALTER TABLE box_types ADD COLUMN folded_height_mm INTEGER;
ALTER TABLE pallet_types ADD COLUMN folded_height_mm INTEGER;

CREATE TABLE parts (
  id TEXT PRIMARY KEY,
  name TEXT,
  supplier TEXT NOT NULL REFERENCES suppliers ON UPDATE CASCADE,
  box_type TEXT REFERENCES box_types ON UPDATE CASCADE,
  pallet_type TEXT REFERENCES pallet_types ON UPDATE CASCADE,
  pieces_per_box INTEGER NOT NULL,
  gross_kg REAL NOT NULL,
  height_mm INTEGER,
  gate TEXT,
  is_sharing INTEGER NOT NULL,
  ready_at ANY,
  due_by ANY,
  is_archived INTEGER NOT NULL
) STRICT;
CREATE INDEX parts_by_supplier ON parts (supplier);

-- A rule without a supplier or without packaging holds for all.
CREATE TABLE empties_rules (
  supplier TEXT REFERENCES suppliers ON UPDATE CASCADE ON DELETE CASCADE,
  box_type TEXT REFERENCES box_types ON UPDATE CASCADE ON DELETE CASCADE,
  pallet_type TEXT REFERENCES pallet_types ON UPDATE CASCADE ON DELETE CASCADE,
  rule TEXT NOT NULL CHECK (rule IN ('one for one', 'ahead', 'none')),
  days_ahead INTEGER
) STRICT;
CREATE INDEX empties_rules_by_supplier ON empties_rules (supplier);

-- Opening stock and corrections. What was carried comes from the released plans.
CREATE TABLE empties_entries (
  date TEXT NOT NULL,
  supplier TEXT NOT NULL REFERENCES suppliers ON UPDATE CASCADE,
  box_type TEXT REFERENCES box_types ON UPDATE CASCADE,
  pallet_type TEXT REFERENCES pallet_types ON UPDATE CASCADE,
  kind TEXT NOT NULL CHECK (kind IN ('opening stock', 'correction')),
  quantity INTEGER NOT NULL,
  note TEXT
) STRICT;
CREATE INDEX empties_entries_by_supplier ON empties_entries (supplier, date);
`;
