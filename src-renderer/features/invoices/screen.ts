import ReceiptText from '@lucide/svelte/icons/receipt-text';
import type { Screen } from '../../shell/screen.ts';
import InvoicesScreen from './InvoicesScreen.svelte';

export const invoicesScreen: Screen = {
  id: 'invoices',
  label: 'Invoices',
  icon: ReceiptText,
  section: 'Review',
  component: InvoicesScreen,
};
