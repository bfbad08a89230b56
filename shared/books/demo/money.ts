/** Money that moves with no invoice behind it. */
import { addDays } from '#shared/core/dates';
import { transfer } from './step';
import type { Story } from './stories';

// prettier-ignore
const borrowed: Story = (scene, date) => [
  transfer(scene, { date, amount: 12_000_00, purpose: 'loan', title: 'Uruchomienie kredytu obrotowego' }),
  transfer(scene, { date: addDays(date, 30), amount: -2000_00, purpose: 'loan', title: 'Rata kredytu' }),
  transfer(scene, { date: addDays(date, 30), amount: -84_20, purpose: 'loan-interest', title: 'Odsetki od kredytu' }),
];

// prettier-ignore
const sundries: Story = (scene, date) => [
  transfer(scene, { date, amount: 18_42, purpose: 'bank-interest', title: 'Kapitalizacja odsetek' }),
  transfer(scene, { date, amount: 940_00, purpose: 'other-income', title: 'Odszkodowanie z polisy' }),
  transfer(scene, { date, amount: -150_00, purpose: 'other-cost', title: 'Darowizna na festyn', purse: 'cash' }),
];

export const MONEY_STORIES: readonly Story[] = [borrowed, sundries];
