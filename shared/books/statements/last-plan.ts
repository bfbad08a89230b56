/** The latest preview is kept, so that booking it against unchanged books does not match it all again. */
import { accept, type Result } from '#shared/core/result';
import type { CommandContext } from '../command';
import { readProgress } from '../progress';
import type { Answers, ReadFile } from './fields';
import { planImport } from './plan';
import type { ImportPlan } from './preview';

type Planning = Pick<CommandContext, 'reader' | 'today'>;

let last: { readonly basis: string; readonly plan: ImportPlan } | null = null;

/** Everything that a plan depends on. The journals' hashes stand for the books. */
async function basisOf(
  { reader, today }: Planning,
  file: ReadFile,
  answers: Answers,
): Promise<string> {
  const { accounts, rates, choices } = answers;
  return JSON.stringify([await readProgress(reader), today, accounts, rates, choices, file]);
}

export async function planPreview(
  context: Planning,
  file: ReadFile,
  answers: Answers,
): Promise<Result<ImportPlan>> {
  const basis = await basisOf(context, file, answers);
  const plan = await planImport(context, file, answers);
  last = plan.ok ? { basis, plan: plan.value } : null;
  return plan;
}

export async function planAgain(
  context: CommandContext,
  file: ReadFile,
  answers: Answers,
): Promise<Result<ImportPlan>> {
  const kept = last;
  last = null;
  const isCurrent =
    kept && !context.followsUnsaved && kept.basis === (await basisOf(context, file, answers));
  return isCurrent ? accept(kept.plan) : planImport(context, file, answers);
}
