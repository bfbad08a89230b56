import { reportFailure } from './failure';
import { contextOf, createProgram } from './program';

// A failed write reaches whoever asked for it. Left unheard here, it would print a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const program = createProgram();
process.on('uncaughtException', (error) => process.exit(reportFailure(contextOf(program), error)));

// Not awaited: a chunk that is loaded later may import this one, and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(contextOf(program), error);
});
