/** `docs/guide/rules.md` explains each of these codes. */
export const VIOLATION_CODES = [
  'unknown-id',
  'duplicate-id',
  'not-whole-mm',
  'order-quantity',
  'order-short',
  'wrong-freight',
  'pallet-rides',
  'repeat-visit',
  'empty-route',
  'pallet-contents',
  'pallet-figures',
  'pallet-groups',
  'pallet-type-refused',
  'pallet-too-high',
  'pallet-too-heavy',
  'box-orientation',
  'box-overhang',
  'box-overlap',
  'box-unsupported',
  'box-crushed',
  'box-off-grid',
  'box-not-nested',
  'no-cargo-body',
  'stowage-list',
  'stowage-footprint',
  'outside-body',
  'no-headroom',
  'pallet-overlap',
  'stack-unsupported',
  'stack-not-level',
  'stack-too-heavy',
  'stack-too-many-levels',
  'stack-wrong-type',
  'pallet-buried',
  'lane-blocked',
  'payload',
  'axle-load',
  'side-imbalance',
  'vehicle-refused',
  'vehicle-type-changes',
  'fleet-size',
  'vehicle-unknown',
  'vehicle-broken-down',
  'driver-twice',
  'driver-rest',
  'driver-week',
  'too-many-trips',
  'no-road',
  'route-km',
  'travel-time',
  'service-time',
  'window-missed',
  'supplier-busy',
  'order-not-ready',
  'order-late',
  'dock-slot-missing',
  'dock-slot-time',
  'dock-unknown',
  'dock-taken',
  'depot-hours',
  'vehicle-hours',
  'reload-time',
  'shift-too-long',
  'driving-too-long',
  'break-missing',
  'break-misplaced',
  'breaks-too-short',
  'night-work',
  'empty-shipment',
  'no-rate',
  'shipment-cost',
  'wrong-transport',
  'regular-route-twice',
  'totals',
  'proof',
] as const;

export type ViolationCode = (typeof VIOLATION_CODES)[number];

export interface Place {
  vehicle?: string;
  /** Index into the plan's routes. */
  route?: number;
  /** Index into that route's stops. */
  stop?: number;
  /** Index into the plan's shipments. */
  shipment?: number;
  supplier?: string;
  pallet?: string;
  order?: string;
}

export interface Violation {
  code: ViolationCode;
  place: Place;
  /** A sentence that can be read without `place`. */
  message: string;
}

export type Report = (code: ViolationCode, place: Place, message: string) => void;

/** The faults that lie in a pallet itself, whatever vehicle it is on. */
const PALLET_FAULT = /^(box-|pallet-(contents|figures|groups|type-refused|too-)|unknown-id|wrong-freight)/;

export const isPalletFault = ({ code }: Violation): boolean => PALLET_FAULT.test(code);
