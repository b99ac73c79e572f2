/** Whatever an adopted stop names is archived and never deleted. A proposal only lets go of it. */
const stopsTable = (name: string, supplierGone: string, otherGone: string): string => `
CREATE TABLE ${name} (
  id INTEGER PRIMARY KEY,
  route TEXT NOT NULL,
  supplier TEXT NOT NULL REFERENCES suppliers ON UPDATE CASCADE ON DELETE ${supplierGone},
  weekdays_json TEXT NOT NULL,
  slot_json TEXT,
  vehicle TEXT REFERENCES vehicles ON UPDATE CASCADE ON DELETE ${otherGone},
  driver TEXT REFERENCES drivers ON UPDATE CASCADE ON DELETE ${otherGone},
  stock_days INTEGER,
  valid_from TEXT,
  valid_until TEXT
) STRICT;`;

export default `
ALTER TABLE company ADD COLUMN rules__change_cost REAL;

-- For a call-off that is collected early: the day that it was called off for, and its due time on that day.
ALTER TABLE orders ADD COLUMN called_for TEXT;
ALTER TABLE orders ADD COLUMN called_due_by ANY;
CREATE INDEX orders_by_called_for ON orders (called_for) WHERE called_for IS NOT NULL;
${stopsTable('regular_stops', 'NO ACTION', 'NO ACTION')}
${stopsTable('proposed_stops', 'CASCADE', 'SET NULL')}

CREATE TABLE regular_design (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  design_json TEXT NOT NULL
) STRICT;
`;
