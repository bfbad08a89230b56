/** What a cashier does between customers. Training offers nothing that would touch the books. */
import { Menu } from '@mantine/core';
import { IconMenu2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { TillStatus } from '#shared/books/till/queries';
import type { Id } from '#shared/core/ids';
import { TRAINING_TILLS } from '#shared/domain/devices/settings';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone, notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';
import { TILL_FORM_NEEDS, type TillFormName } from '../till-office/actions';
import { useMay } from '../users/use-rights';
import type { Counter } from './counter/counter';
import { KEYS } from './function-keys';
import { Key } from './Key';
import { basketSlip } from './slip';
import classes from './till.module.css';

/** What is open over the counter. */
export type Office = TillFormName | 'menu' | null;

const FORMS = ['shift', 'cash', 'report', 'return', 'mistake', 'invoice'] as const;

interface Props {
  readonly counter: Counter;
  readonly tillId: Id;
  /** Null in training. */
  readonly status: TillStatus | null;
  readonly own: readonly TillStatus[];
  readonly hasSlips: boolean;
  readonly isOpen: boolean;
  readonly onChange: (change: (now: Office) => Office) => void;
}

export function OfficeMenu(props: Props): ReactNode {
  const { counter, tillId, status, own, hasSlips, isOpen, onChange } = props;
  const words = useWords();
  const { t } = words;
  const { companyId } = useBooks();
  const may = useMay();
  const forms = status ? FORMS.filter((name) => may(TILL_FORM_NEEDS[name])) : [];
  const shift = t(status?.shift ? 'tillOffice.shift.close' : 'tillOffice.shift.open');
  const report = (work: Promise<void>, done: string): void =>
    void work.then(() => notifyDone(done), notifyFailure);
  const printSlip = (): void => {
    const lines = basketSlip(counter.get().cart.basket, words);
    report(host.printSlip(companyId, tillId, lines), t('till.office.slipPrinted'));
  };
  return (
    <Menu
      opened={isOpen}
      onOpen={() => onChange(() => 'menu')}
      onClose={() => onChange((now) => (now === 'menu' ? null : now))}
      transitionProps={{ duration: 0 }}
      classNames={{ item: classes['menuItem'] }}
    >
      <Menu.Target>
        <Key look="bar" shortcut={KEYS.menu}>
          <IconMenu2 size={18} aria-hidden />
          {t('till.menu')}
        </Key>
      </Menu.Target>
      <Menu.Dropdown>
        {forms.map((name) => (
          <Menu.Item key={name} onClick={() => onChange(() => name)}>
            {name === 'shift' ? shift : t(`tillOffice.forms.${name}`)}
          </Menu.Item>
        ))}
        {forms.length > 0 && <Menu.Divider />}
        <Menu.Item
          onClick={() => report(host.openDrawer(companyId, tillId), t('till.office.drawerOpened'))}
        >
          {t('till.office.drawer')}
        </Menu.Item>
        {hasSlips && <Menu.Item onClick={printSlip}>{t('till.office.slip')}</Menu.Item>}
        <Menu.Item onClick={() => counter.act((actions) => actions.ask('parked'))}>
          {t('till.office.parked')}
        </Menu.Item>
        {own.length > 0 && <Menu.Divider />}
        {own
          .filter(({ till }) => till.id !== tillId)
          .map(({ till }) => (
            <Menu.Item key={till.id} onClick={() => navigate(paths.checkout(till.id))}>
              {till.name}
            </Menu.Item>
          ))}
        {status && (
          <Menu.Item onClick={() => navigate(paths.checkout(TRAINING_TILLS.posnet))}>
            {t('till.trainingTitle')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
