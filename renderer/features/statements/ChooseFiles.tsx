import { useRef, type ReactNode } from 'react';
import { IconFileImport } from '@tabler/icons-react';
import { useWords } from '../../app/i18n';
import { ActionButton } from '../../components/ActionButton';
import { useFileDrop } from '../attachments/file-drops';

interface Props {
  readonly label: string;
  readonly inputLabel?: string;
  readonly main?: boolean;
  readonly onFiles: (files: File[]) => void;
}

/** Takes files from the file dialog, or dropped anywhere in the window. */
export function ChooseFiles(props: Props): ReactNode {
  const { t } = useWords();
  const input = useRef<HTMLInputElement>(null);
  useFileDrop(props.onFiles);
  return (
    <>
      <ActionButton
        main={props.main ?? true}
        hotkey="W"
        icon={IconFileImport}
        onClick={() => input.current?.click()}
      >
        {props.label}
      </ActionButton>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        aria-label={props.inputLabel ?? t('statements.files')}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          currentTarget.value = '';
          if (files.length > 0) props.onFiles(files);
        }}
      />
    </>
  );
}
