import { createIdSource } from '#shared/core/ids';

/** A form sends one id with every attempt, so its command is carried out at most once. */
export const newFormId = createIdSource();
