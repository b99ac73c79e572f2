/** Takes one rule out of a day, so that the benchmark can say what the rule costs. */
const FIELDS = {
  'eu-hours': ['driverRules'],
  'slow-hours': ['slowHours'],
  headroom: ['headroomMm'],
  levels: ['maxLevels', 'stacksOn'],
  'side-balance': ['maxImbalanceKg'],
  modular: ['modular'],
  'finish-in-window': ['finishInWindow'],
  'pallet-groups': ['palletGroup'],
  'order-times': ['readyAt', 'dueBy'],
  docks: ['docks', 'maxVehicles'],
  carriers: ['carriers'],
};

export const RULE_NAMES = Object.keys(FIELDS);

export function withoutRules(scenario, rules) {
  const fields = rules.flatMap((rule) => FIELDS[rule]);
  return JSON.parse(JSON.stringify(scenario, (key, value) => (fields.includes(key) ? undefined : value)));
}
