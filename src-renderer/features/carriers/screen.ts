import Handshake from '@lucide/svelte/icons/handshake';
import type { Screen } from '../../shell/screen.ts';
import CarriersScreen from './CarriersScreen.svelte';

export const carriersScreen: Screen = {
  id: 'carriers',
  label: 'Carriers',
  icon: Handshake,
  section: 'Master data',
  component: CarriersScreen,
};
