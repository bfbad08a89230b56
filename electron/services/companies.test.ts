import { expect, test } from 'vitest';
import { COMPANY_ID, openFirm } from '../../test/support/books';

test('a demo firm can be deleted', async () => {
  const { host } = await openFirm({ demo: true });
  await host.deleteDemoCompany(COMPANY_ID);
  expect(await host.listCompanies()).toEqual([]);
});

test('real books cannot, whatever their label says', async () => {
  const { host } = await openFirm();
  await host.labelCompany(COMPANY_ID, { name: 'Demo', nip: '1111111111', demo: true });
  await expect(host.deleteDemoCompany(COMPANY_ID)).rejects.toThrow(
    'Only a demo firm can be deleted.',
  );
  expect(await host.listCompanies()).toHaveLength(1);
});
