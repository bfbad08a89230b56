import { z } from 'zod';

// The content security policy forbids the `new Function` with which zod would speed itself up.
// This has to run before any schema is made, which is why it is a module of its own.
z.config({ jitless: true });
