export default `
-- One imported file. It may have brought orders to many days.
CREATE TABLE order_lists (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL
) STRICT;

ALTER TABLE orders ADD COLUMN source TEXT NOT NULL DEFAULT 'typed' CHECK (source IN ('typed', 'standing', 'list'));
ALTER TABLE orders ADD COLUMN list_id INTEGER REFERENCES order_lists;
ALTER TABLE orders ADD COLUMN number TEXT;
ALTER TABLE orders ADD COLUMN standing_id TEXT REFERENCES standing_orders ON UPDATE CASCADE ON DELETE SET NULL;

-- Filling gave an order the id of its standing order, with "-S" after it if that was taken.
UPDATE orders SET source = 'standing', standing_id = standing.id
FROM standing_orders AS standing
WHERE standing.id IN (orders.id, iif(orders.id GLOB '*-S', substr(orders.id, 1, length(orders.id) - 2), NULL))
  AND (standing.supplier, standing.direction) = (orders.supplier, orders.direction)
  AND scenario_id IN (SELECT id FROM scenarios WHERE own_data IS NULL);

-- Whether the others were typed or imported is unknown. Each day's become one list, which an import can replace or keep.
INSERT INTO order_lists
SELECT min(id), 'Before the upgrade' FROM scenarios GROUP BY date;
UPDATE orders SET source = 'list', list_id = lists.id
FROM (SELECT id AS scenario, min(id) OVER (PARTITION BY date) AS id FROM scenarios) AS lists
WHERE lists.scenario = scenario_id AND source = 'typed';

CREATE INDEX orders_by_list ON orders (list_id) WHERE list_id IS NOT NULL;
CREATE INDEX orders_by_standing_order ON orders (standing_id) WHERE standing_id IS NOT NULL;

-- For a change that a what-if has from its base: that one's, with which it goes.
ALTER TABLE overrides ADD COLUMN base_override_id INTEGER REFERENCES overrides ON DELETE CASCADE;
CREATE INDEX overrides_by_base ON overrides (base_override_id);

-- A what-if began with copies of its base's changes. Equal changes of one scenario are paired in their order.
WITH numbered AS (
  SELECT *, row_number() OVER (PARTITION BY scenario_id, override_json ORDER BY id) AS nth FROM overrides
)
UPDATE overrides SET base_override_id = base.id
FROM numbered AS own JOIN scenarios ON scenarios.id = own.scenario_id
  JOIN numbered AS base ON (base.scenario_id, base.override_json, base.nth) = (base_id, own.override_json, own.nth)
WHERE overrides.id = own.id AND base.id < own.id;
`;
