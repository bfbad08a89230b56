import { Button, Menu } from '@mantine/core';
import {
  IconChevronDown,
  IconFileSpreadsheet,
  IconFileTypeCsv,
  IconFileTypePdf,
  IconPrinter,
} from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { outputReport } from '../../app/output/output';
import { useMay } from '../../features/users/use-rights';

const FILES = [
  { format: 'pdf', label: 'PDF', icon: IconFileTypePdf },
  { format: 'xlsx', label: 'Excel (XLSX)', icon: IconFileSpreadsheet },
  { format: 'csv', label: 'CSV', icon: IconFileTypeCsv },
] as const;

interface Props {
  readonly label: string;
  readonly fileName: () => string;
  /** The whole report, as JSON. */
  readonly readReport: () => Promise<string>;
  readonly size?: 'xs' | 'sm';
}

export const ExportMenu = memo(function ExportMenu({
  label,
  fileName,
  readReport,
  size = 'sm',
}: Props): ReactNode {
  const { t } = useWords();
  if (!useMay()('export')) return null;
  return (
    <Menu>
      <Menu.Target>
        <Button
          variant="default"
          size={size}
          fw={500}
          px="sm"
          flex="none"
          rightSection={<IconChevronDown size={14} aria-hidden />}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item
          leftSection={<IconPrinter size={16} aria-hidden />}
          onClick={() => outputReport(readReport, fileName(), 'pdf', 'print')}
        >
          {t('output.print')}
        </Menu.Item>
        <Menu.Divider />
        {FILES.map(({ format, label: name, icon: Icon }) => (
          <Menu.Item
            key={format}
            leftSection={<Icon size={16} aria-hidden />}
            onClick={() => outputReport(readReport, fileName(), format, 'save')}
          >
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
});
