import { useEffect, useRef, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { EXEMPT } from '#shared/domain/vat/rates';
import { ExemptionField } from '../documents/ExemptionField';
import type { SalesLineValues } from './sales-values';

const SEPARATOR = '; ';

function partsOf(bases: string): string[] {
  return bases.split(SEPARATOR).filter(Boolean);
}

/** The bases of the catalogue's exempt items among the lines, or null if no line is exempt. */
function listedBases(lines: readonly SalesLineValues[]): string | null {
  const exempt = lines.filter(({ rate }) => rate === EXEMPT);
  const bases = new Set(exempt.map(({ listed }) => listed?.exemptionBasis).filter(Boolean));
  return exempt.length > 0 ? [...bases].join(SEPARATOR) : null;
}

/** Each exempt item brings its own basis, and takes it away again. What was typed stays. */
export function Exemption(): ReactNode {
  const { getValues, setValue, clearErrors } = useFormContext();
  const bases = useWatch({ name: 'lines', compute: listedBases });
  const known = useRef(bases);
  useEffect(() => {
    if (known.current === bases) return;
    const [before, now] = [partsOf(known.current ?? ''), partsOf(bases ?? '')];
    const kept = partsOf(getValues('exemptionBasis') as string).filter(
      (basis) => now.includes(basis) || !before.includes(basis),
    );
    known.current = bases;
    setValue('exemptionBasis', [...new Set([...kept, ...now])].join(SEPARATOR));
    clearErrors('exemptionBasis');
  }, [bases, getValues, setValue, clearErrors]);
  return (
    bases !== null && (
      <div style={{ marginTop: 8 }}>
        <ExemptionField />
      </div>
    )
  );
}
