import type { DesignProgress } from '../../domain/regular/proposal.ts';

export interface RegularEvents {
  'regular.progress': DesignProgress;
}
