import CalendarX from '@lucide/svelte/icons/calendar-x';
import Info from '@lucide/svelte/icons/info';
import MapIcon from '@lucide/svelte/icons/map';
import Package from '@lucide/svelte/icons/package';
import PackageX from '@lucide/svelte/icons/package-x';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import Truck from '@lucide/svelte/icons/truck';
import { unassignedOrders } from '../../../src-main/domain/run-record.ts';
import BrokenRulesView from '../editing/BrokenRulesView.svelte';
import RouteMap from '../map/RouteMap.svelte';
import ExceptionsView from '../regular/ExceptionsView.svelte';
import TruckView from '../truck/TruckView.svelte';
import type { PlanView } from './plan-view.ts';
import RunDetails from './RunDetails.svelte';
import ShipmentsView from './ShipmentsView.svelte';
import UnassignedView from './UnassignedView.svelte';

/** A plan opens on the first view that has a badge, since that needs attention, or else on the one last used. */
export const planViews: PlanView[] = [
  { id: 'map', label: 'Map', icon: MapIcon, component: RouteMap },
  { id: 'truck', label: 'Truck', icon: Truck, component: TruckView },
  {
    id: 'shipments',
    label: 'Shipments',
    icon: Package,
    component: ShipmentsView,
    isShown: ({ input, plan }) => Boolean(input.carriers?.length || plan?.shipments?.length),
  },
  {
    id: 'rules',
    label: 'Broken rules',
    icon: TriangleAlert,
    component: BrokenRulesView,
    isShown: (run) => run.violationCount > 0,
    badge: (_plan, run) => ({ text: String(run.violationCount), tone: 'danger' }),
  },
  {
    id: 'unassigned',
    label: 'Left behind',
    icon: PackageX,
    component: UnassignedView,
    badge: (plan) =>
      plan.unassigned.length > 0 ? { text: String(unassignedOrders(plan)), tone: 'warning' } : undefined,
  },
  {
    id: 'exceptions',
    label: 'Exceptions',
    icon: CalendarX,
    component: ExceptionsView,
    isShown: ({ input }) => Boolean(input.regularRoutes?.length),
    badge: ({ totals }) => (totals.changes ? { text: String(totals.changes) } : undefined),
  },
  { id: 'details', label: 'Details', icon: Info, component: RunDetails },
];
