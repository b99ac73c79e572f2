import { formatClock, toMinutes, toSpan, type TimeWindow } from './clock.ts';
import { describeOrders } from './due-times.ts';
import type { Override, OverrideTargets } from './overrides.ts';
import { nameOf } from './scenario.ts';
import { formatNumber } from './units.ts';
import { formatPercent, formatSpan } from './wording.ts';

const hoursOf = (windows: TimeWindow[]): string => windows.map((window) => formatSpan(toSpan(window))).join(' and ');
const sizeOf = (percent: number): string => formatPercent(Math.abs(percent) / 100, 1);

/** Describes an override in one sentence, without the user's note. */
export function describeOverride(override: Override, targets: OverrideTargets): string {
  const { suppliers, vehicleTypes, hauliers = [], carriers = [], rateCards = [] } = targets;
  const named = (things: OverrideTargets['suppliers'], id: string): string =>
    nameOf(things.find((thing) => thing.id === id) ?? { id });
  switch (override.kind) {
    case 'vehicleOff':
      return `${override.vehicle} is off the road.`;
    case 'vehicleCount': {
      const count = Math.abs(override.change);
      const vehicles = `${formatNumber(count)} × ${named(vehicleTypes, override.vehicleType)}`;
      return `${vehicles} ${count === 1 ? 'is' : 'are'} ${override.change > 0 ? 'added to the fleet' : 'off the road'}.`;
    }
    case 'windows': {
      const state = override.windows.length > 0 ? `open ${hoursOf(override.windows)}` : 'closed';
      return `${named(suppliers, override.supplier)} is ${state}.`;
    }
    case 'depotWindow':
      return `The depot is open ${hoursOf([override.window])}.`;
    case 'dockClosed':
      return `Dock ${override.dock} is closed.`;
    case 'acceptLate': {
      const freight = `${describeOrders(override.orders)} of ${named(suppliers, override.supplier)}`;
      return `Accepted as late: ${freight}, until ${formatClock(toMinutes(override.dueBy))}.`;
    }
    case 'admitVehicleType':
      return `${named(suppliers, override.supplier)} also admits ${named(vehicleTypes, override.vehicleType)}.`;
    case 'tariff': {
      const { carrier, rateCard, percent } = override;
      const change = percent && `${sizeOf(percent)} ${percent > 0 ? 'more' : 'less'}`;
      const card = rateCard && `${change ? 'than' : 'by'} the rate card ${named(rateCards, rateCard)}`;
      return `${[named([...hauliers, ...carriers], carrier), 'charges', change, card].filter(Boolean).join(' ')}.`;
    }
    case 'transport': {
      const { supplier, direction, by } = override;
      const freight = direction ? { delivery: 'Deliveries to', pickup: 'Pickups from' }[direction] : 'All orders of';
      return `${freight} ${named(suppliers, supplier)} go ${by === 'route' ? 'on a route' : 'by carrier'}.`;
    }
    case 'planFreely':
      return 'The day is planned freely.';
    case 'drivingTime':
      return `Every drive takes ${sizeOf(override.percent)} ${override.percent > 0 ? 'longer' : 'less time'}.`;
    case 'scaleOrders': {
      const { percent, supplier, direction } = override;
      const orders = direction ? { delivery: 'Deliveries', pickup: 'Pickups' }[direction] : 'Orders';
      const whose = supplier ? ` at ${named(suppliers, supplier)}` : '';
      if (percent === -100) return `${orders}${whose} are cancelled.`;
      return `${orders}${whose} are ${sizeOf(percent)} ${percent > 0 ? 'larger' : 'smaller'}.`;
    }
  }
}
