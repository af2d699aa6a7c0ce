import './network.css';
import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TextKey } from '../../../core/text/message.ts';
import { network } from '../../../planners/network/planner.ts';
import { useText } from '../../app/text.ts';
import { PlannerFrame } from '../../components/planner/PlannerFrame.tsx';
import { NetworkResult } from './NetworkResult.tsx';

export function NetworkScreen(): ReactNode {
  const t = useText();
  return (
    <PlannerFrame
      planner={network}
      methodLabel={(method) => t(`network.method.${method}` as TextKey)}
      waiting={{
        Icon: Waypoints,
        noInput: { title: t('network.screen.noDemand'), hint: t('network.screen.noDemandHint') },
        ready: (count) => ({ title: t('network.screen.ready', { count }), hint: t('network.screen.readyHint') }),
      }}
      renderResult={(draft, { start }) => (
        <NetworkResult saved={draft} planAgain={(action) => start({ goal: 'again' }, action)} />
      )}
    />
  );
}
