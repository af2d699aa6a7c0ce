import './milkrun.css';
import { Button } from '@mantine/core';
import { CalendarX, FileUp, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { milkrun } from '../../../domain/milkrun/planner.ts';
import { ordersTable } from '../../../domain/milkrun/tables.ts';
import type { TextKey } from '../../../domain/text/message.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { PlannerFrame } from '../../components/planner/PlannerFrame.tsx';
import { PlanResult } from './PlanResult.tsx';
import { chosenPlan } from './usePlanView.ts';

export function MilkrunScreen(): ReactNode {
  const t = useText();
  return (
    <PlannerFrame
      planner={milkrun}
      input={ordersTable}
      methodLabel={(method) => t(`milkrun.method.${method}` as TextKey)}
      renderEmpty={(orders) => <BeforePlanning orders={orders} />}
      renderResult={(saved) => <PlanResult saved={saved} />}
      sheetNames={({ file }) =>
        chosenPlan(file).routes.map((_, index) => t('milkrun.truckNumber', { number: index + 1 }))
      }
    />
  );
}

function BeforePlanning({ orders }: { orders: number }): ReactNode {
  const t = useText();
  const { openImport } = useWorkspace();
  if (orders > 0) {
    const title = t('milkrun.screen.ready', { orders: t('milkrun.orders', { count: orders }) });
    return <EmptyState Icon={Truck} title={title} hint={t('milkrun.screen.readyHint')} />;
  }
  return (
    <EmptyState Icon={CalendarX} title={t('milkrun.screen.noOrders')} hint={t('milkrun.screen.noOrdersHint')}>
      <Button leftSection={<FileUp size={16} />} onClick={openImport}>
        {t('app.welcome.import')}
      </Button>
    </EmptyState>
  );
}
