import type { Result } from '#shared/core/result';

/**
 * Sends only the lines that were filled in, and moves each problem back to the place where its
 * line stands in the form. If all are blank, the first is sent, so that its fields get the problem.
 */
export async function withoutBlankLines<Line, Value>(
  name: string,
  lines: readonly Line[],
  isBlank: (line: Line) => boolean,
  send: (lines: Line[]) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  const filled = lines.filter((line) => !isBlank(line));
  const sent = filled.length > 0 ? filled : lines.slice(0, 1);
  const result = await send(sent);
  if (result.ok) return result;
  const problems = result.problems.map((problem) => {
    const [list, index, ...rest] = problem.field?.split('.') ?? [];
    const line = list === name && index !== undefined ? sent[Number(index)] : undefined;
    return line ? { ...problem, field: [name, lines.indexOf(line), ...rest].join('.') } : problem;
  });
  return { ok: false, problems };
}
