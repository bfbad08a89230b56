import type { ReactNode } from 'react';
import { formatMoney } from '#shared/core/money';
import type { Figure } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { pathOfLink } from '../../app/paths';
import classes from './list.module.css';

export function Figures({ figures }: { figures: readonly Figure[] }): ReactNode {
  const { say, language } = useWords();
  if (figures.length === 0) return null;
  return (
    <div className={classes['figures']}>
      {figures.map(({ title, link, amounts }) => (
        <div key={title.en} role="group" aria-label={say(title)}>
          <div className={classes['figureTitle']}>
            {link ? <a href={`#${pathOfLink(link)}`}>{say(title)}</a> : say(title)}
          </div>
          {amounts.map((part, index) => (
            <div key={index} className={classes['figureLine']}>
              {part.title && <span>{say(part.title)}</span>}
              <b className="figure">{formatMoney(part.amount, language, part.currency)}</b>
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
